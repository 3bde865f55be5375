import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { allowsExiting, passesLevel, practiceNetwork, type PracticeClient } from './index.ts';

const PROOF_PATH = '/.well-known/tor-relay/rsa-fingerprint.txt';

const network = practiceNetwork();
let client: PracticeClient;

beforeAll(async () => {
  client = await network.startClient({ warm: true });
});
afterAll(() => network.stop());

test('the namespace has no device but loopback', async () => {
  const devices = await network.run(['cat', '/proc/net/dev']);
  expect(devices.match(/\w+(?=:)/g)).toEqual(['lo']);
});

test('tor sees each relay as the roster describes it', async () => {
  for (const relay of network.relays) {
    const status = await client.command(`GETINFO ns/id/${relay.fingerprint}`);
    const flags = status.find((line) => line.startsWith('s '))?.split(' ');
    expect(flags).toEqual(expect.arrayContaining(['Fast', 'Running', 'Stable', 'Valid']));
    expect(flags?.includes('Exit')).toBe(relay.role === 'exit');
    expect(flags?.includes('Guard')).toBe(relay.role === 'guard');
    if (relay.role !== 'authority') expect(status).toContain(`w Bandwidth=${relay.bandwidth}`);

    const descriptor = await client.command(`GETINFO desc/id/${relay.fingerprint}`);
    const contact = descriptor.find((line) => line.startsWith('contact '));
    expect(contact?.slice('contact '.length) ?? null).toBe(relay.contact);
    expect(descriptor.includes('family-cert')).toBe(relay.familyId !== null);
    expect(descriptor.some((line) => line.startsWith('accept '))).toBe(allowsExiting(relay));

    const [country] = await client.command(`GETINFO ip-to-country/${relay.address}`);
    expect(country).toMatch(new RegExp(`=${relay.country}$`));
  }
});

test('a stock client has no full descriptors', async () => {
  const stock = await network.startClient();
  await expect(stock.command('GETINFO desc/name/birchExit')).rejects.toThrow('552');
});

test('the echo site names the exit, even one with no Exit flag', async () => {
  const pinned = await network.startClient({ torrc: ['ExitNodes unflagged'] });
  expect((await pinned.exitUsed()).nickname).toBe('unflagged');
});

test("a change to a site, and the log of its requests, are one client's own", async () => {
  const other = await network.startClient();
  const url = `https://birch.example${PROOF_PATH}`;
  const { fingerprint } = network.relay('birchExit');
  other.setSite('birch.example', 'withdrawn');
  expect((await other.fetch(url)).body).not.toContain(fingerprint);
  expect((await client.fetch(url)).body).toContain(fingerprint);
  other.setSite('birch.example', 'wrong-certificate');
  await expect(other.fetch(url)).rejects.toThrow('somebody-else.example');
  expect(other.requests()).toMatchObject([{ host: 'birch.example', path: PROOF_PATH }]);
});

describe('delv, as an independent judge of DNSSEC,', () => {
  async function delv(name: string) {
    const [, , , tag, algorithm, type, digest] = readFileSync(network.trustAnchorFile, 'utf8')
      .trim()
      .split(' ');
    const anchor = join(client.dataDir, 'anchor.conf');
    writeFileSync(
      anchor,
      `trust-anchors { . static-ds ${tag} ${algorithm} ${type} "${digest}"; };`,
    );
    return network.run(['sh', '-c', 'delv @127.0.0.1 -a "$0" "$1" TXT 2>&1', anchor, name]);
  }

  test.each([
    ['cedarExit', 'fully validated'],
    ['unsignedDns', 'unsigned answer'],
    ['forgedDns', 'RRSIG failed to verify'],
  ])('says of %s: %s', async (nickname, verdict) => {
    const { fingerprint, published } = network.relay(nickname);
    expect(await delv(`${fingerprint}.${published?.domain}`)).toContain(verdict);
  });
});

test('exits and onion sites work with every unaccountable relay but the guards excluded', async () => {
  const excluded = network.relays.filter((r) => r.role !== 'guard' && !passesLevel(r, 3));
  const strict = await network.startClient({
    torrc: [`ExcludeNodes ${excluded.map((r) => r.fingerprint).join(',')}`, 'StrictNodes 0'],
  });
  expect((await strict.exitUsed()).expected.proof).toBe('verified');
  expect((await strict.fetch(`http://${network.onionAddress}/`)).status).toBe(200);
});

test('a private onion site opens only with its key, and serves changed files', async () => {
  const site = await network.startOnionSite({ files: { '/a.txt': 'one' }, clientAuth: true });
  const url = `http://${site.address}/a.txt`;
  await expect(client.fetch(url)).rejects.toThrow('rejected');
  const id = site.address.replace('.onion', '');
  await client.command(`ONION_CLIENT_AUTH_ADD ${id} x25519:${site.clientKey}`);
  expect((await client.fetch(url)).body).toBe('one');
  site.setFiles({ '/a.txt': 'two' });
  expect((await client.fetch(url)).body).toBe('two');
});

test('saved settings, and nothing else, are in the torrc that a restart reads', async () => {
  const saver = await network.startClient();
  await saver.command('SETCONF ExcludeExitNodes=noContact');
  await saver.command('SAVECONF');
  expect(readFileSync(saver.torrc, 'utf8').match(/^\w.*/gm)).toEqual([
    'ExcludeExitNodes noContact',
  ]);
  await saver.kill('SIGKILL');
  await saver.restart();
  expect(await saver.command('GETCONF ExcludeExitNodes')).toEqual(['ExcludeExitNodes=noContact']);
});

test('a client dies with the process that started it', async () => {
  const script = `const { practiceNetwork } = await import('./test/network/index.ts');
    console.log((await practiceNetwork().startClient()).pid.toString());`;
  const owner = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
  const [pid] = await once(owner.stdout, 'data');
  // A zombie has no executable.
  const isRunning = () => existsSync(`/proc/${Number(pid)}/exe`);
  expect(isRunning()).toBe(true);
  owner.kill('SIGKILL');
  await expect.poll(isRunning, { timeout: 10_000 }).toBe(false);
});
