import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { DEBIAN_PACKAGES, type PackageGroup } from './debian-packages.ts';
import { SetupError } from './setup-error.js';

const SATISFY = ['satisfy', '--yes', '--no-install-recommends', '--no-remove'];

export function isDebian(): boolean {
  return existsSync('/etc/debian_version');
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** `status` has a line per package: its state, its name, and the names that it provides. */
export function unmet(needs: readonly string[], status: string): string[] {
  const present = new Set(
    status
      .split('\n')
      .filter((line) => line.startsWith('installed '))
      .flatMap((line) => line.split(/[ ,]+/).slice(1)),
  );
  return [...new Set(needs)].filter((need) => !need.split(' | ').some((name) => present.has(name)));
}

export function installCommand(needs: readonly string[]): string {
  return `sudo apt-get update && sudo apt-get ${SATISFY.join(' ')} '${needs.join(', ')}'`;
}

/** Runs quietly, and shows apt's output only if it fails. */
export function aptGet(args: readonly string[], cwd?: string): boolean {
  const { status, stdout, stderr } = spawnSync('apt-get', ['-q', ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    maxBuffer: Infinity,
  });
  if (status !== 0) console.error(stdout, stderr);
  return status === 0;
}

/** Installs what is missing. Other systems are left alone, to their own package managers. */
export function ensureDebianPackages(...groups: PackageGroup[]): void {
  if (!isDebian()) return;
  const status = execFileSync(
    'dpkg-query',
    ['--show', '--showformat', '${db:Status-Status} ${Package} ${Provides}\n'],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  const missing = unmet(
    groups.flatMap((group) => DEBIAN_PACKAGES[group]),
    status,
  );
  if (missing.length === 0) return;
  if (!isRoot()) {
    throw new SetupError(
      `Some system packages are missing. Run this, then try again:\n\n  ${installCommand(missing)}\n`,
    );
  }

  console.error(`Installing Debian packages: ${missing.join(', ')}`);
  // One broken source fails the update, yet the others may hold all that we need.
  aptGet(['update']);
  if (!aptGet(['-o', 'DPkg::Lock::Timeout=300', ...SATISFY, missing.join(', ')])) {
    throw new SetupError('apt-get could not install them. Its reason is above.');
  }
}
