import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { journalOf } from './journal.ts';
import { savedInTorrc } from './tor-files.ts';
import type { Session } from '../session.ts';

export const FETCH_OPTION = 'FetchUselessDescriptors';

export async function isFetching({ tor }: Session): Promise<boolean> {
  return (await tor.getConf(FETCH_OPTION)).get(FETCH_OPTION)?.[0] === '1';
}

/** Journalled like any other change, so that `restore` undoes it after a crash. */
export async function startFetching(session: Session): Promise<void> {
  if (await isFetching(session)) return;
  const { file } = await journalOf(session);
  await file.transact(async (entry, save) => {
    await save({ ...entry, fetching: true });
    await session.tor.setConf({ [FETCH_OPTION]: '1' });
  });
  if (!(await isFetching(session))) throw new Failure(t.plan.notTaken);
}

/** Leaves the option on when it is the user who turned it on. */
export async function stopFetching(session: Session): Promise<void> {
  const journal = await journalOf(session);
  if (!(await journal.file.read()).fetching) return;
  if (await isFetching(session)) await session.tor.setConf({ [FETCH_OPTION]: '0' });
  const { fetching } = await savedInTorrc(journal);
  await journal.file.update((entry) => ({ ...entry, fetching }));
}
