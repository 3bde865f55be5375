import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../build/setup/places.js';
import { excludedExits, exitsFailing } from '../app/support/exclusions.ts';
import { practiceNetwork } from '../network/index.ts';

const network = practiceNetwork();
const scratch = mkdtempSync(join(tmpdir(), 'winnow-npm-'));
const source = join(scratch, 'source');

// What `npm test` puts in the environment would make the inner npm act on the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_|global_)?prefix|package|lifecycle)/.test(name),
  ),
);
const run = async (cwd, program, ...args) =>
  (await promisify(execFile)(program, args, { cwd, env })).stdout;

let client;

beforeAll(async () => {
  // A copy of the working tree, so that what is tested is what is being edited.
  const files = await run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(source, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '--all');
  await run(source, 'git', ...identity, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Copy');
  client = await network.startClient({ warm: true });
  client.setSite('stalled.example', 'down');
});

afterAll(async () => {
  await network.stop();
  rmSync(scratch, { recursive: true, force: true });
});

async function expectToInstallAndClean(name, ...what) {
  const prefix = join(scratch, name);
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await run(scratch, 'npm', 'install', '--global', '--prefix', prefix, ...quietly, ...what);
  expect(readdirSync(join(prefix, 'lib/node_modules/winnow'))).not.toContain('node_modules');

  const flags = ['--control', client.control, '--data-dir', join(prefix, 'data'), ...network.flags];
  const winnow = (...args) => run(prefix, join(prefix, 'bin/winnow'), ...args, ...flags);
  // Strict, because it loads the parts of the bundle that the other levels never need.
  await winnow('clean', '--level', '3');
  expect(await excludedExits(client)).toEqual(exitsFailing(network, 3));
  await winnow('restore');
  expect(await excludedExits(client)).toEqual([]);
}

test('the command line installs from `npm pack`, and cleans', async () => {
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
  const tarball = (await run(source, 'npm', 'pack', '--silent')).trim();
  await expectToInstallAndClean('packed', join(source, tarball));
});

test('the command line installs from a git URL, and cleans', { timeout: 400_000 }, async () => {
  await expectToInstallAndClean('cloned', '--install-links', `git+file://${source}`);
});
