import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { practiceNetwork } from '../../network/index.ts';
import { runWinnow } from '../../support/run-winnow.ts';
import { scratchFolder } from '../../support/scratch.ts';

const network = practiceNetwork();
afterAll(() => network.stop());
const client = await network.startClient({ warm: true });

const winnow = (tor, ...args) =>
  runWinnow([
    ...args,
    '--json',
    '--control',
    tor.control,
    '--data-dir',
    scratchFolder(),
    ...network.flags,
  ]);
const codesOf = ({ json }) => json.findings.map(({ code }) => code);

function fileWith(text) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, text);
  return path;
}

test('contact gives one entry for each line, however the input was saved', async () => {
  const text =
    '\ufeffops at site dot example\r\n\r\nurl:site.example proof:dns-rsa ciissversion:2\r\n';
  for (const input of [text, Buffer.from(text, 'utf16le')]) {
    expect((await runWinnow(['contact', '--json'], { input })).json).toMatchObject([
      { email: 'ops@site.example', domain: null, proof: null, fields: {}, problems: [] },
      { email: null },
      { email: null, domain: 'site.example', proof: 'dns-rsa' },
    ]);
  }
  expect((await runWinnow(['contact', 'a\u001b[2J'])).stdout).toContain('a<U+001B>[2J');
});

test('torrc FILE needs no tor, and exits with 1 only if there is something to fix', async () => {
  const run = (text) => runWinnow(['torrc', fileWith(text), '--json']);
  expect(await run('StrictNodes 1')).toMatchObject({ code: 0, json: { findings: [{ line: 1 }] } });
  expect(await run('\nControlPort 9051')).toMatchObject({
    code: 1,
    json: { findings: [{ line: 2, option: 'ControlPort' }] },
  });
});

test('torrc FILE counts what the lists leave when it is given a tor', async () => {
  const check = async (text) => codesOf(await winnow(client, 'torrc', fileWith(text)));
  expect(await check('ExitNodes {de},{se}')).toEqual([]);
  expect(await check('ExitNodes {no}')).toEqual(['too-few-exits']);
  expect(await check('ExcludeNodes {de},{fi},{fr}')).toEqual(['no-guard']);
});

test('a stock tor is well, also with a level in force', async () => {
  const tor = await network.startClient({ warm: true });
  const flags = ['--control', tor.control, '--data-dir', scratchFolder(), '--json'];
  expect((await runWinnow(['clean', '--level', '2', ...flags])).code).toBe(0);
  expect(await runWinnow(['checkup', ...flags])).toMatchObject({
    code: 0,
    json: { bootstrap: 100, connected: true, clock: 'right', torrc: tor.torrc, findings: [] },
  });
});

test('finds faults in the running settings and in the file, and changes and fetches nothing', async () => {
  const torrc = ['AllowDotExit 1', 'SafeLogging 0'];
  const tor = await network.startClient({ torrc });
  await tor.command('SETCONF ExitNodes={no}');
  const before = await tor.command('GETINFO config-text desc/all-recent');
  const written = readFileSync(tor.torrc, 'utf8').split('\n');

  const { code, json } = await winnow(tor, 'torrc');
  expect(code).toBe(1);
  expect(json.findings).toMatchObject([
    { code: 'too-few-exits', option: 'ExitNodes', line: null },
    ...torrc.map((line) => ({ file: tor.torrc, line: written.indexOf(line) + 1 })),
  ]);
  expect(await tor.command('GETINFO config-text desc/all-recent')).toEqual(before);
});

test('a tor that is not connected is still checked', async () => {
  const tor = await network.startClient({ torrc: ['DisableNetwork 1'] });
  const result = await winnow(tor, 'checkup');
  expect(result).toMatchObject({ code: 1, json: { connected: false } });
  expect(codesOf(result)).toEqual(['network-disabled']);
});

test('state reads the guards that a real tor wrote', async () => {
  const tor = await network.startClient({ warm: true, torrc: ['AvoidDiskWrites 0'] });
  await tor.kill('SIGTERM');
  const { json } = await runWinnow(['state', join(tor.dataDir, 'state'), '--json']);
  const guards = network.relays.filter(({ role }) => role === 'guard');
  const names = (relays) =>
    relays.map(({ nickname, fingerprint }) => nickname + fingerprint).sort();
  expect(names(json.guards)).toEqual(names(guards));
  expect(json.findings).toEqual([]);
});

describe('contact --check', () => {
  const check = (nickname) =>
    winnow(client, 'contact', '--check', network.relay(nickname).fingerprint);
  const toPublish = ({ json }) => json.steps.flatMap(({ exact }) => exact ?? []);

  test('tells an impostor and an unsigned zone exactly what is missing', async () => {
    const impostor = await check('impostor');
    expect(impostor).toMatchObject({ code: 1, json: { proof: 'failed', passesLevel: 2 } });
    expect(toPublish(impostor)).toEqual([
      'https://birch.example/.well-known/tor-relay/rsa-fingerprint.txt',
      network.relay('impostor').fingerprint,
    ]);
    expect((await check('unsignedDns')).json.explanation).toContain('DNSSEC');
  });

  test('gives a relay with no contact a line to start from', async () => {
    const result = await check('noContact');
    expect(result.json).toMatchObject({ proof: 'none', passesLevel: 0 });
    expect(toPublish(result)[0]).toMatch(/^ContactInfo email:you\[\]your\.domain /);
  });

  test('sees a mended proof or a dead site at once, whatever the cache says', async () => {
    const flags = [
      '--json',
      '--control',
      client.control,
      '--data-dir',
      scratchFolder(),
      ...network.flags,
    ];
    const run = () => runWinnow(['contact', '--check', 'alderExit1', ...flags]);
    client.setSite('alder.example', 'withdrawn');
    expect(toPublish(await run())).toContain(network.relay('alderExit1').familyId);
    client.setSite('alder.example', 'usual');
    expect(await run()).toMatchObject({
      code: 0,
      json: { proof: 'verified', passesLevel: 3, steps: [] },
    });
    client.setSite('alder.example', 'down');
    expect((await run()).json.explanation).toContain('cannot be reached now');
  });

  test('refuses what names no relay', async () => {
    const run = (name) =>
      runWinnow([
        'contact',
        '--check',
        name,
        '--control',
        client.control,
        '--data-dir',
        scratchFolder(),
      ]);
    expect(await run('not a relay')).toMatchObject({ code: 2 });
    expect(await run('F'.repeat(40))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no running relay'),
    });
  });
});
