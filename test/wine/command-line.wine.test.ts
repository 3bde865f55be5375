import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { practiceNetwork, passesLevel, allowsExiting } from '../network/index.ts';
import { cleaningClient, fingerprintsIn, nicknames } from '../support/cleaning-client.ts';
import { WINNOW } from '../support/run-winnow.ts';
import { Wine } from './wine.ts';

const wine = new Wine();
beforeAll(() => wine.start());
afterAll(() => wine.stop());

let accounts = 0;

/** A Windows account with accents and spaces in its name. No command is told where tor is. */
function account() {
  const home = `C:\\users\\Zoë Ødegård ${++accounts}`;
  mkdirSync(wine.onHost(home), { recursive: true });
  const dataDir = `${home}\\AppData\\Local\\Winnow`;
  const start = (...args) =>
    wine.node([
      WINNOW,
      ...args,
      '--data-dir',
      dataDir,
      '--timeout',
      '20',
      ...practiceNetwork().flags,
    ]);
  const run = async (...args) => {
    const result = await start(...args, '--json').finished;
    return { ...result, json: result.stdout ? JSON.parse(result.stdout) : undefined };
  };
  const winnow = async (...args) => {
    const { code, stderr, json } = await run(...args);
    expect(code, stderr).toBe(0);
    return json;
  };
  return { home, dataDir, start, run, winnow };
}

/** A stock Tor Browser, on the ports that it has on Windows. */
async function torBrowser(options = {}) {
  const torrc = ['ControlPort 9151', 'SocksPort 9150', 'ExcludeNodes {aq}'];
  const { client, listed, settings } = await cleaningClient({
    browser: true,
    warm: false,
    torrc,
    ...options,
  });
  return { client, listed, settings, torrc: () => readFileSync(client.torrc, 'latin1') };
}

const exitsFailing = (level) =>
  nicknames(
    practiceNetwork().relays.filter((relay) => allowsExiting(relay) && !passesLevel(relay, level)),
  );

test('it is Windows that runs, and with no tor it says so', async () => {
  expect(await wine.node(['-p', 'process.platform']).finished).toMatchObject({ stdout: 'win32\n' });
  expect(await account().run('status')).toMatchObject({
    code: 1,
    json: { error: { code: 'no-tor' } },
  });
});

test('a stock Tor Browser is found, surveyed, cleaned with proofs, and restored', async () => {
  const { client, listed, settings } = await torBrowser({ folder: 'Tor Browser é' });
  const { winnow } = account();
  const before = await settings();
  expect(await winnow('status')).toMatchObject({ level: 0 });

  expect(await winnow('clean', '--level', '3')).toMatchObject({ source: 'onionoo' });
  expect(await listed('ExcludeExitNodes')).toEqual(exitsFailing(3));
  expect(await winnow('status')).toMatchObject({ level: 3 });
  expect(exitsFailing(3)).not.toContain((await client.exitUsed()).nickname);

  expect(await winnow('restore')).toMatchObject({ restored: true });
  expect(await settings()).toEqual(before);
});

test.each([
  ['José', '4a6f73e9'],
  ['Šárka', '8ae1726b61'],
  ['Иван', 'c8e2e0ed'],
  ['پروانه', '81d1e6c7e4e5'],
  ['张伟', 'd5c5ceb0'],
])('tor names the account %s in its ANSI code page', async (name, hex) => {
  const folder = Buffer.from(hex, 'hex');
  const { client, torrc } = await torBrowser({ folder });
  // Windows has one folder with two spellings. Here, tor's spelling becomes a link to Wine's.
  const unicode = join(dirname(client.control), name);
  const ansi = Buffer.concat([Buffer.from(`${dirname(unicode)}/`), folder]);
  renameSync(ansi, unicode);
  symlinkSync(unicode, ansi);
  const { winnow } = account();

  await winnow('clean', '--level', '1');
  await client.browser.changeSettings();
  expect(fingerprintsIn(torrc())).not.toEqual([]);
  // On Windows, tor ends its lines so.
  writeFileSync(client.torrc, torrc().replaceAll('\n', '\r\n'), 'latin1');
  expect(await winnow('restore', '--save')).toMatchObject({ saved: true, savedInTorrc: null });
  expect(fingerprintsIn(torrc())).toEqual([]);
  expect(torrc()).toMatch(/^ExcludeNodes \{aq\}.*\r\n/m);
  expect(torrc()).not.toMatch(/[^\r]\n/);
  expect(await winnow('checkup')).toMatchObject({ torrc: `${unicode}/torrc` });
  expect((await winnow('state')).torVersion).toMatch(/^0\./);
});

test('the SOCKS port is recognised, and files go to the account’s local data folder', async () => {
  await torBrowser();
  const { json } = await account().run('status', '--control', '9150');
  expect(json).toMatchObject({ error: { code: 'socks-port' } });

  const clean = wine.node([WINNOW, 'clean', '--level', '1', ...practiceNetwork().flags]);
  expect(await clean.finished).toMatchObject({ code: 0 });
  const { stdout } = await wine.node(['-p', 'process.env.LOCALAPPDATA']).finished;
  expect(readdirSync(wine.onHost(`${stdout.trim()}\\Winnow`))).toContain('journal');
});

test('a torrc on drive C includes files by names in the code page, and by pattern', async () => {
  const { home, run } = account();
  mkdirSync(wine.onHost(`${home}\\été`));
  writeFileSync(wine.onHost(`${home}\\été\\ñ.conf`), 'NoSuchOption 1\r\n');
  const includes = [`${home}\\été\\ñ.conf`, `${home}\\été`, `${home}\\été\\*.conf`, 'été\\ñ.conf'];
  for (const include of includes) {
    writeFileSync(wine.onHost(`${home}\\torrc`), `%include ${include}\r\n`, 'latin1');
    const { json } = await run('torrc', `${home}\\torrc`);
    expect(json.findings, include).toContainEqual(
      expect.objectContaining({ option: 'NoSuchOption', file: `${home}\\été\\ñ.conf` }),
    );
  }
});

test('lists that Notepad saved are obeyed, and reports are written beside them', async () => {
  const { listed } = await torBrowser();
  const { home, dataDir, winnow } = account();
  const { fingerprint } = practiceNetwork().relay('noContact');
  mkdirSync(wine.onHost(dataDir), { recursive: true });
  const allow = `\ufeffGoodNodes:\r\n  Relays:\r\n    ExitNodes:\r\n      - ${fingerprint}\r\n`;
  writeFileSync(wine.onHost(`${dataDir}\\lists.yaml`), allow);
  const block = '\ufeffBadNodes:\r\n  ExcludeExitNodes:\r\n    - "{se}"\r\n';
  writeFileSync(wine.onHost(`${home}\\liste à bloquer.yaml`), block, 'utf16le');
  const output = `${home}\\Mes documents\\résultat.torrc`;

  // The second run replaces the first one's report.
  for (let runs = 0; runs < 2; runs++) {
    await winnow(
      'clean',
      '--level',
      '1',
      '--bad_nodes',
      `${home}\\liste à bloquer.yaml`,
      '--torrc_output',
      output,
    );
  }
  expect(await listed('ExcludeExitNodes')).toEqual(['authority3', 'birchExit', 'unflagged']);
  expect(readFileSync(wine.onHost(output), 'utf8')).toContain(
    practiceNetwork().relay('birchExit').fingerprint,
  );
});

test('a watch mends the torrc after a SAVECONF, and Ctrl-C restores tor', async () => {
  const { client, listed, settings, torrc } = await torBrowser();
  const before = await settings();
  const watch = account().start('clean', '--level', '2', '--watch');
  await expect
    .poll(() => listed('ExcludeExitNodes'), { timeout: 120_000 })
    .toEqual(exitsFailing(2));
  await client.browser.changeSettings();
  await expect.poll(() => fingerprintsIn(torrc()), { timeout: 120_000 }).toEqual([]);

  watch.child.kill('SIGINT'); // Wine delivers it as the console's Ctrl-C.
  const { code, stderr } = await watch.finished;
  expect(code, stderr).toBe(0);
  expect(await settings()).toEqual(before);
});

test('commands that run at once take turns, and take over a dead process’s lock', async () => {
  const { settings } = await torBrowser();
  const { dataDir, winnow } = account();
  const before = await settings();
  await Promise.all(['1', '2', '1'].map((level) => winnow('clean', '--level', level)));

  const journals = wine.onHost(`${dataDir}\\journal`);
  const lock = join(
    journals,
    `${readdirSync(journals).find((name) => name.endsWith('.json'))}.lock`,
  );
  mkdirSync(lock);
  writeFileSync(join(lock, `999996-${Date.now()}-0`), '');
  await winnow('restore');
  expect(await settings()).toEqual(before);
  expect(readdirSync(journals).filter((name) => /lock|tmp/.test(name))).toEqual([]);
});

test('a file that another program has open for a moment is still replaced', async () => {
  await torBrowser();
  const { home, winnow } = account();
  const output = `${home}\\report.torrc`;
  writeFileSync(wine.onHost(output), 'old');
  // As a virus scanner would, it lets go soon after the new file has appeared beside the old.
  const scanner = wine.node([
    '-e',
    `const [file, folder] = process.argv.slice(1);
    fs.openSync(file);
    console.log('open');
    const drafted = () => fs.readdirSync(folder).some((name) => name.endsWith('.tmp'));
    setInterval(() => drafted() && setTimeout(process.exit, 200), 20);`,
    output,
    home,
  ]);
  await expect.poll(() => scanner.output().stdout, { timeout: 60_000 }).toBe('open\n');
  await winnow('clean', '--level', '1', '--torrc_output', output);
  expect(readFileSync(wine.onHost(output), 'utf8')).toContain('ExcludeExitNodes');
});
