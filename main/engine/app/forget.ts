import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { JOURNAL_FOLDER } from '../changes/journal.ts';
import { SURVEY_FOLDER } from '../survey/survey-cache.ts';

/** By name, since `--data-dir` may be a folder that holds other things too. */
const OWN_FILES = /^(settings|onionoo|proofs|sites|key-history)\.json|^lists\.yaml/;

/** Deletes Winnow's files, with their spares, drafts and damaged copies. */
export async function deleteStoredFiles(dataDir: string): Promise<void> {
  for (const name of await readdir(dataDir).catch(() => [])) {
    const ours = OWN_FILES.test(name) || name === JOURNAL_FOLDER || name === SURVEY_FOLDER;
    if (ours) await rm(join(dataDir, name), { recursive: true, force: true });
  }
}
