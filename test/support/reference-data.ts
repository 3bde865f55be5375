import { existsSync } from 'node:fs';
import { join } from 'node:path';

const folder =
  process.env.WINNOW_REFERENCE_DATA ?? join(import.meta.dirname, '../../../shared/data');

/** The path of a real Tor document that is not ours to ship, or `null` (and a word) without it. */
export function referenceFile(name) {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  console.warn(`Skipping the checks that need ${name}: set WINNOW_REFERENCE_DATA to its folder.`);
  return null;
}
