import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Where build/bundle.js writes. */
export const OUT = process.env.WINNOW_OUT ?? 'out';

/** Downloads are kept outside the tree, and shared by every clone. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'winnow-dev');
