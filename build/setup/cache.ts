import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './places.js';

/** Runs `work` in a new folder beside the cache's entries, and removes the folder afterwards. */
export async function inScratchFolder<T>(work: (scratch: string) => T | Promise<T>): Promise<T> {
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'partial-'));
  try {
    return await work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The cache's folder `name`. If it is missing, `make` builds it, and it appears only when whole. */
export async function cached(
  name: string,
  make: (scratch: string) => string | Promise<string>,
): Promise<string> {
  const entry = join(CACHE, name);
  if (existsSync(entry)) return entry;
  await inScratchFolder(async (scratch) => {
    const made = await make(scratch);
    // Another process may have finished first.
    if (!existsSync(entry)) renameSync(made, entry);
  });
  return entry;
}
