import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Reads the directory documents that a tor keeps in its data directory. */

const MICRODESCRIPTOR_CACHE = [
  'cached-certs',
  'cached-microdesc-consensus',
  'cached-microdescs',
  'cached-microdescs.new',
];
const DESCRIPTOR_CACHE = ['cached-consensus', 'cached-descriptors', 'cached-descriptors.new'];

export function readIfPresent(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function countDistinct(dataDir: string, cache: string, pattern: RegExp): number {
  const text = readIfPresent(join(dataDir, cache)) + readIfPresent(join(dataDir, `${cache}.new`));
  return new Set(text.match(pattern)).size;
}

export function countDescriptors(dataDir: string): number {
  return countDistinct(dataDir, 'cached-descriptors', /^router \S+/gm);
}

export function countMicrodescriptors(dataDir: string): number {
  return countDistinct(dataDir, 'cached-microdescs', /^id ed25519 \S+/gm);
}

/** Relays in the consensus. Their weights count only if all three authorities voted. */
export function countListed(dataDir: string): number {
  const consensus = readIfPresent(join(dataDir, 'cached-microdesc-consensus'));
  if (consensus.match(/^dir-source /gm)?.length !== 3) return 0;
  return consensus.match(/^r /gm)?.length ?? 0;
}

export function seedDirectory(from: string, to: string, { warm }: { warm: boolean }): void {
  for (const name of [...MICRODESCRIPTOR_CACHE, ...(warm ? DESCRIPTOR_CACHE : [])]) {
    if (existsSync(join(from, name))) copyFileSync(join(from, name), join(to, name));
  }
}
