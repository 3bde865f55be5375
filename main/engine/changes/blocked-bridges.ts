import { t } from '../../../shared/messages/index.ts';
import type { Problem } from '../../../shared/problem.ts';
import { nullIfUnavailable, type TorControl } from '../../tor/control.ts';
import { readDescriptors, readStatuses } from '../../tor/directory.ts';
import type { Session } from '../session.ts';
import { isFetching } from './fetch-setting.ts';
import { journalOf } from './journal.ts';

/** Reading the descriptors is slow. While tor fetches none, only a new consensus changes the answer. */
const answers = new WeakMap<Session, { consensus: string | null; holdsAll: boolean }>();

async function holdsEveryDescriptor(tor: TorControl): Promise<boolean> {
  const held = await readDescriptors(tor);
  const listed = held.size > 0 ? await readStatuses(tor) : [];
  return listed.length > 0 && listed.every(({ fingerprint }) => held.has(fingerprint));
}

/**
 * A tor that uses bridges counts no relay as a first hop once it holds its full descriptor, and
 * builds no circuit when that leaves none (`router_can_choose_node`, `new_route_len`).
 */
export async function blockedBridges(session: Session): Promise<Problem | null> {
  const { tor } = session;
  if ((await tor.getConf('UseBridges')).get('UseBridges')?.[0] !== '1') return null;
  const consensus = await tor.getInfo('consensus/valid-after').catch(nullIfUnavailable);
  const fetching = await isFetching(session);
  let answer = answers.get(session);
  if (fetching || answer?.consensus !== consensus)
    answer = { consensus, holdsAll: await holdsEveryDescriptor(tor) };
  if (fetching) answers.delete(session);
  else answers.set(session, answer);
  return answer.holdsAll ? t.survey.blockedBridges((await journalOf(session)).dataDirectory) : null;
}
