import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { madeUpFingerprint } from '../support/made-up-directory.ts';

const RUNNING = 500;

/** The first 500 are exits of the stage, and the rest have left the network. */
export function longBlockList(stage, length) {
  const running = stage.relays.filter(({ exit }) => exit).slice(0, RUNNING);
  const gone = Array.from({ length: length - RUNNING }, (_, at) => madeUpFingerprint(`gone ${at}`));
  return running.map(({ fingerprint }) => fingerprint).concat(gone);
}

/** A list file that blocks these relays under `key`, each with a note. */
export function blockListText(key, fingerprints) {
  const entries = fingerprints.map((each, at) => `      - '${each}' # report ${at}`);
  return ['BadNodes:', `  ${key}:`, '    BadExit:', ...entries, ''].join('\n');
}

/** Makes it the data folder's own. */
export function writeBlockList(dataDir, key, fingerprints) {
  writeFileSync(join(dataDir, 'lists.yaml'), blockListText(key, fingerprints));
}
