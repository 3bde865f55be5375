import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';
import { strayFetchOption } from '../engine/changes/fetch-setting.ts';
import type { Session } from '../engine/session.ts';
import type { Invocation } from './command.ts';

export function strayOption(torrc: string): Problem {
  return { ...t.survey.strayFetchOption(torrc), next: t.cli.restore.howToStopFetching };
}

export async function warnOfStrayFetchOption(
  { options }: Invocation,
  session: Session,
): Promise<void> {
  const torrc = await strayFetchOption(session);
  if (torrc) options.warn(strayOption(torrc));
}
