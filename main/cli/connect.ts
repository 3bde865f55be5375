import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import type { EngineOptions } from '../engine/options.ts';
import { openSession, type Session } from '../engine/session.ts';
import { LOG, type Terminal } from './terminal.ts';

/** Connects to tor, asking for its password if it wants one and someone is there to ask. */
export async function connectOrAsk(options: EngineOptions, terminal: Terminal): Promise<Session> {
  try {
    return await openSession(options);
  } catch (error) {
    if (!(error instanceof Failure) || error.problem.code !== 'password-needed') throw error;
    if (!terminal.canAsk)
      throw new Failure({ ...error.problem, next: t.cli.passwordWithoutPrompt });
    terminal.say(LOG.warning, error.problem.cause);
    const password = await terminal.ask(t.cli.passwordPrompt, { secret: true });
    if (password === null) throw new Failure(t.cli.interrupted);
    options.password = password;
    return openSession(options);
  }
}
