import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes the data folder's own lists block these relays under `key`, each with a note. */
export function writeBlockList(dataDir, key, fingerprints) {
  const entries = fingerprints.map((each, at) => `      - '${each}' # report ${at}`);
  const lines = ['BadNodes:', `  ${key}:`, '    BadExit:', ...entries, ''];
  writeFileSync(join(dataDir, 'lists.yaml'), lines.join('\n'));
}
