import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceFile } from '../../support/reference-data.ts';
import { startStage } from './index.ts';

/** The percentage of exit weight that each level keeps, as published with the data. */
export const PUBLISHED_SHARES = { 1: '99.0', 2: '98.4', 3: '65.8' };

/** A stock client on the network of February 2026; `null`, and a word, without the data. */
export async function startReferenceStage() {
  const file = referenceFile('network-2026-02.jsonl');
  return file && startStage(file);
}

/** As if the hour between two requests had passed. */
export function makeOnionooDue(dataDir) {
  const path = join(dataDir, 'onionoo.json');
  const stored = JSON.parse(readFileSync(path, 'utf8'));
  stored.data.nextAt = Date.now();
  writeFileSync(path, JSON.stringify(stored));
}
