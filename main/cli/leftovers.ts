import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';
import { blockedBridges } from '../engine/changes/blocked-bridges.ts';
import { strayFetchOption } from '../engine/changes/fetch-setting.ts';
import type { Session } from '../engine/session.ts';
import type { Invocation } from './command.ts';

export function strayOption(torrc: string): Problem {
  return t.survey.strayFetchOption(torrc, t.cli.restore.howToStopFetching);
}

/** What an earlier download of descriptors has left behind. */
export async function warnOfLeftovers({ options }: Invocation, session: Session): Promise<void> {
  const [torrc, blocked] = [await strayFetchOption(session), await blockedBridges(session)];
  if (torrc) options.warn(strayOption(torrc));
  if (blocked) options.warn(blocked);
}
