/** Real tor is the judge. It only reads the settings here, and never starts. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ensureTor } from '../../../build/setup/tor.ts';
import { checkTorrc, loadTorrc } from '../../../main/checkup/torrc/check-torrc.ts';
import { OPTION_NAMES } from '../../../main/checkup/torrc/option-names.ts';
import { DEPRECATED, optionNamed } from '../../../main/checkup/torrc/options.ts';
import { unquote } from '../../../main/tor/arguments.ts';
import { scratchFolder } from '../../support/scratch.ts';

const { tor } = await ensureTor();
const namesOf = (kind) => OPTION_NAMES[kind].split(/\s+/);
const ask = (...args) => spawnSync(tor, args, { encoding: 'utf8' });

/** Writes the files, with `@` standing for their folder, and lets tor read them. */
function judge(files, folder = scratchFolder()) {
  for (const [name, text] of Object.entries({ 'torrc-defaults': '', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text.replaceAll('@', folder));
  }
  const path = join(folder, 'torrc');
  const run = (...args) =>
    ask(
      '--hush',
      '-f',
      path,
      '--defaults-torrc',
      `${path}-defaults`,
      ...args,
      ...['DisableNetwork', '1', 'DataDirectory', join(folder, 'data')],
    );
  return { path, verify: () => run('--verify-config'), dump: () => run('--dump-config', 'full') };
}

const COMPARED = ['ContactInfo', 'ExcludeNodes', 'Nickname', 'SocksPort', 'Socks5ProxyUsername'];

async function expectSameSettings(files, folder?) {
  const { path, dump } = judge(files, folder);
  const { status, stdout } = dump();
  const { settings, findings } = await loadTorrc(path);
  expect(
    findings.some(({ severity }) => severity === 'error'),
    'refused',
  ).toBe(status !== 0);
  if (status !== 0) return;
  for (const option of COMPARED) {
    const tors = stdout.split('\n').filter((line) => line.startsWith(`${option} `));
    expect(
      settings
        .all(option)
        .map(({ value }) => value)
        .join(),
      option,
    ).toBe(tors.map((line) => unquote(line.slice(option.length + 1))).join());
  }
}

test.each([
  'contactinfo   a b  # comment\n\tNICKNAME\trobin',
  'ContactInfo "a # \\"b\\" \\x41\\101\\t é" # comment',
  'ContactInfo a \\\n  b\\\n# comment\n c # another\n d\nNickname robin',
  'ContactInfo a # comment \\\nNickname robin',
  'ContactInfo\\\na',
  'ContactInfo a\\\r\nb\r\nNickname "robin"\r\n',
  'ContactInfo a\\',
  'ContactInfo "a" b',
  'ContactInfo "a\nb"',
  'ContactInfo "C:\\Users"',
  'ContactInfo "\\400"',
  'Nickname a\nNickname b\nContactInfo a\nContactInfo',
  'ExcludeNodes {us}\nExcludeNode {ru}\nExcludeNodes',
  'SocksPort 1\n/SocksPort 2\nSocksPort 3\n+SocksPort 4',
  'Nick robin\nCont a',
  '\ufeffNickname robin',
  '%INCLUDE @/torrc-defaults',
])('reads %j as tor does', (torrc) => expectSameSettings({ torrc }));

test('reads random punctuation as tor does', async () => {
  const folder = scratchFolder();
  const unit = fc.constantFrom('\nContactInfo', '\\\n', '\\n', ...'"#\\ \tz');
  const property = fc.asyncProperty(fc.string({ unit, maxLength: 9 }), (text) =>
    expectSameSettings({ torrc: `ContactInfo ${text}` }, folder),
  );
  await fc.assert(property, { numRuns: 80 });
});

test.each([
  'SocksPort 2',
  '+SocksPort 2\nSocksPort 3',
  '/SocksPort',
  'ExcludeNodes b',
  '+ExcludeNodes b',
])('lays %j over the defaults as tor does', (torrc) =>
  expectSameSettings({ torrc, 'torrc-defaults': 'SocksPort 1\nExcludeNodes a' }),
);

const TREE = {
  'd/b.conf': 'SocksPort 2',
  'd/a.conf': 'SocksPort 1',
  'd/C.txt': 'SocksPort 3',
  'd/.hidden': 'SocksPort 4',
  'd/deeper/e.conf': 'SocksPort 5',
  'd/empty': '',
};
test.each([
  'd',
  'd/',
  'd/*',
  'd/*.conf',
  'd/?.*',
  'd/[!a].c*',
  '*/*/e.conf',
  'd/.h*',
  'd/*.none',
  'd/[a].conf',
  'none',
  'torrc',
])('includes %s as tor does', (path) =>
  expectSameSettings({ ...TREE, torrc: `SocksPort 8\n%include "@/${path}"\nSocksPort 9` }),
);

test.each([30, 31])('stops where tor does in %i nested includes', (depth) => {
  const chain = Array.from({ length: depth }, (_, n) => [n || 'torrc', `%include @/${n + 1}`]);
  return expectSameSettings({ ...Object.fromEntries(chain), [depth]: 'Nickname deep' });
});

test.each([
  'StrictNodes true',
  'ConfluxEnabled auto\nBandwidthRate 1.5 MBits\nBandwidthBurst 2GB\nMaxCircuitDirtiness 1 Hour',
  'BandwidthRate 5 MiB',
  'MaxCircuitDirtiness 10 mins',
  'NumEntryGuards many',
  'SocksPort 0.0.0.0',
  'SocksPort 70000',
  'SocksPort 0\nSocksPort 9050',
  'HashedControlPassword secret',
  'ExcludeNodes site.example',
  'ExcludeNodes {usa}',
  'ExcludeNodes 192.0.2.0/33',
  'ExcludeNodes [2001:db8::]/32,*:25,192.0.2.0/255.255.255.0',
  'UseBridges 1',
  'UseBridges 1\nBridge 192.0.2.7:443\nEntryNodes {de}',
  'UseEntryGuards 0\nEntryNodes {de}',
  'HiddenServiceDir @/onion\nHiddenServicePort 80\nHiddenServiceVersion 2',
  'RendPostPeriod 1 hour',
  'SocksBindAddress 127.0.0.1',
])('finds an error in %j only if tor refuses it', async (torrc) => {
  const { path, verify } = judge({ torrc });
  const errors = (await checkTorrc(path)).filter(({ severity }) => severity === 'error');
  expect(errors.length > 0).toBe(verify().status !== 0);
});

const sameSeries = ask('--version').stdout.includes(' 0.4.9.');

test.runIf(sameSeries)('knows the same options as tor', () => {
  const current = Object.keys(OPTION_NAMES).filter(
    (kind) => !['ignored', 'removed'].includes(kind),
  );
  const tors = ask('--list-torrc-options').stdout.trim().split('\n');
  expect(current.flatMap(namesOf).sort()).toEqual(tors.sort());

  for (const name of ask('--hush', '--list-deprecated-options').stdout.trim().split('\n')) {
    expect(DEPRECATED.has(name) || optionNamed(name).kind === 'ignored', name).toBe(true);
  }
  const torrc = namesOf('ignored').map((name) => `${name} 1\n`);
  const { stdout } = judge({ torrc: torrc.join('') }).verify();
  const skipped = [...stdout.matchAll(/obsolete configuration option "(\w+)"/g)].map(
    ([, name]) => name,
  );
  expect(new Set(skipped)).toEqual(new Set(namesOf('ignored')));
});
