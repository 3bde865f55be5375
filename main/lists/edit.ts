import { rename } from 'node:fs/promises';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import { LIST_SIZE_LIMIT } from '../../shared/lists.ts';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { unwritable, writeAtomically } from '../store/atomic-write.ts';
import { withLock } from '../store/lock.ts';
import { readContents, rememberContents } from './contents.ts';
import { ownPath, readIfPresent, readOwnText, sparePath } from './own-file.ts';
import type { Change } from './revise.ts';
import { runJob } from './run-job.ts';

const ATTEMPTS = 3;

/** What a change removes, as data: a function cannot be sent to another thread. */
async function placesOf({ remove }: Change, text: string, path: string): Promise<Set<string>> {
  if (!remove) return new Set();
  const { placeOf } = await import('./entry.ts');
  const { entries } = await readContents(text, path);
  return new Set(entries.filter((listed) => remove(listed)).map(placeOf));
}

/** Changes the file as it is on disk now, hand edits included. Returns how many were added. */
export async function changeLists(dataDir: string, change: Change): Promise<number> {
  const path = ownPath(dataDir);
  return withLock(path, async () => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = await readOwnText(dataDir);
      const removed = await placesOf(change, before.text, path);
      const add = change.add ?? [];
      const { text, added, ...contents } = await runJob('revise', before.text, path, add, removed);
      if (Buffer.byteLength(text) > LIST_SIZE_LIMIT)
        throw new Failure(t.files.tooLarge(path, LIST_SIZE_LIMIT));
      await writeAtomically(sparePath(dataDir), text);
      // A text editor does not take the lock.
      if ((await readIfPresent(path)) !== before.onDisk) continue;
      await writeAtomically(path, text);
      rememberContents(text, path, contents);
      return added;
    }
    throw new Failure(t.lists.keepsChanging(path));
  });
}

/**
 * Puts a relay on one list, or on none. A block reaches only the exit position unless the caller
 * knows that the relay is not one of the user's guards: a forced change of guard is itself a risk.
 */
export async function listRelay(
  dataDir: string,
  fingerprint: Fingerprint,
  choice: 'allow' | 'block' | null,
  reach: 'exit' | 'all' = 'exit',
): Promise<void> {
  const list = choice === 'block' && reach === 'exit' ? 'blockAsExit' : choice;
  await changeLists(dataDir, {
    add: list ? [{ list, entry: { kind: 'relay', fingerprint } }] : [],
    remove: ({ list: on, entry }) =>
      entry.kind === 'relay' && entry.fingerprint === fingerprint && on !== list && on !== 'spare',
  });
}

/** Sets the file aside and goes back to Winnow's last save, if any. Returns where it now is. */
export function revertLists(dataDir: string): Promise<string> {
  const path = ownPath(dataDir);
  const keptAs = `${path}.damaged-${Date.now()}`;
  return withLock(path, async () => {
    const spare = await readIfPresent(sparePath(dataDir));
    await rename(path, keptAs).catch((error: unknown) => {
      throw unwritable(path, error);
    });
    if (spare !== null) await writeAtomically(path, spare);
    return keptAs;
  });
}
