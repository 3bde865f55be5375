import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addressOf } from '../../../main/onions/address.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const A = 'A1'.repeat(20);
export const B = 'B2'.repeat(20);
export const C = 'C3'.repeat(20);
export const numbered = (index) => String(index).padStart(40, 'F');
export const onion = (seed) => addressOf(new Uint8Array(32).fill(seed));
export const relay = (fingerprint) => ({ kind: 'relay', fingerprint });

export function fileWith(content, name = 'file') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
