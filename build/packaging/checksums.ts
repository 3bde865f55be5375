import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const INSTALLER = /^winnow[-_].*\.(?:deb|rpm|tar\.gz|AppImage|exe|dmg)$/;

/** Writes SHA256SUMS in the form that `sha256sum --check` reads, and returns the files listed. */
export function writeChecksums(folder: string): string[] {
  const files = readdirSync(folder).filter((name) => INSTALLER.test(name));
  const lines = files.sort().map((name) => {
    const hash = createHash('sha256').update(readFileSync(join(folder, name)));
    return `${hash.digest('hex')}  ${name}\n`;
  });
  writeFileSync(join(folder, 'SHA256SUMS'), lines.join(''));
  return files;
}
