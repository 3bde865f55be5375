import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { inScratchFolder } from './cache.ts';
import { ROOT } from './places.js';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const DIST = join(PACKAGE, 'dist');

/** A slow download may take as long as it likes. One that makes no progress gets this long. */
const STALL_MS = 15_000;

export function installedOfficial() {
  const pathFile = join(PACKAGE, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const executable = join(DIST, readFileSync(pathFile, 'utf8'));
  if (!existsSync(executable)) return undefined;
  const version = readFileSync(join(DIST, 'version'), 'utf8').trim().replace(/^v/, '');
  return { executable, dist: DIST, version };
}

function bytesIn(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((file) => statSync(join(folder, file)).size)
      .reduce((sum, size) => sum + size, 0);
  } catch {
    // Not made yet, or changing as we look.
    return 0;
  }
}

/** Runs Electron's own installer, which checks the hash. Returns its complaint, if it has one. */
export function downloadOfficial(): Promise<string> {
  return inScratchFolder(async (scratch) => {
    const installer = spawn(process.execPath, [join(PACKAGE, 'install.js')], {
      env: { ...process.env, TMPDIR: scratch, TEMP: scratch },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let before = 0;
    const watch = setInterval(() => {
      const now = bytesIn(scratch) + bytesIn(DIST);
      if (now === before) installer.kill();
      before = now;
    }, STALL_MS);
    const [complaint] = await Promise.all([text(installer.stderr), once(installer, 'exit')]);
    clearInterval(watch);
    return installer.killed ? 'the download stalled' : complaint.replace(/\n.*/s, '');
  });
}
