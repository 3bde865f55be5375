import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder that build/bundle.js writes. Every script of the desktop app is in `desktop`. */
export function bundled(part: 'cli' | 'desktop' | 'renderer'): string {
  return join(dirname(fileURLToPath(import.meta.url)), '..', part);
}

/** One of the pictures in build/icons. */
export function iconPath(name: string): string {
  return join(bundled('desktop'), 'icons', `${name}.png`);
}
