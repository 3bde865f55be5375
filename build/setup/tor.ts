import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cached } from './cache.ts';
import { aptGet, ensureDebianPackages, isDebian, isRoot } from './debian.ts';
import { SetupError } from './setup-error.js';

/** The first version with family keys, which version 3 proofs name. */
const OLDEST = '0.4.9.2';

const ADVICE = `The practice network needs tor ${OLDEST} or later, and tor-gencert, on the PATH.`;

export interface TorPrograms {
  readonly tor: string;
  readonly gencert: string;
}

/** Takes the output of `tor --version`. */
export function isNewEnough(banner: string): boolean {
  const version = /^Tor version (\d+(\.\d+){3})/m.exec(banner)?.[1];
  return version !== undefined && version.localeCompare(OLDEST, 'en', { numeric: true }) >= 0;
}

function programsIn(folder: string): TorPrograms | undefined {
  const programs = { tor: join(folder, 'tor'), gencert: join(folder, 'tor-gencert') };
  if (!existsSync(programs.tor) || !existsSync(programs.gencert)) return undefined;
  const { output } = spawnSync(programs.tor, ['--version'], { encoding: 'utf8' });
  return isNewEnough(output?.[1] ?? '') ? programs : undefined;
}

/** Installing Debian's package would start a tor on the public network, so it is only unpacked. */
function unpackDebianTor(scratch: string): string {
  console.error("Unpacking Debian's tor (no service is installed)");
  if (isRoot()) aptGet(['update']);
  if (!aptGet(['download', 'tor'], scratch)) {
    throw new SetupError('tor could not be downloaded. Run `sudo apt-get update`, then try again.');
  }
  execFileSync('dpkg', ['--extract', ...readdirSync(scratch), '.'], { cwd: scratch });
  const bin = join(scratch, 'usr', 'bin');
  if (!programsIn(bin)) throw new SetupError(`${ADVICE} The one that apt offers will not do.`);
  return bin;
}

/** Everything that the practice network runs on. */
export async function ensureTor(): Promise<TorPrograms> {
  if (process.platform !== 'linux') {
    throw new SetupError('The practice network needs Linux. `npm test unit` runs without it.');
  }
  ensureDebianPackages('network');
  const programs =
    (process.env.PATH ?? '').split(delimiter).map(programsIn).find(Boolean) ??
    (isDebian() ? programsIn(await cached('tor-programs', unpackDebianTor)) : undefined);
  if (!programs) throw new SetupError(ADVICE);
  return programs;
}
