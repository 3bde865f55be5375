import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addressOf } from '../../../main/onions/address.ts';
import { practiceNetwork } from '../../network/index.ts';
import { runWinnow } from '../../support/run-winnow.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { GnuPG, hosted } from '../onions/gnupg.ts';
import { hostNamed } from '../onions/hosts.ts';
import { startSteeredSite } from '../onions/steered-site.ts';

const VERIFIED = ['alderExit1', 'alderExit2', 'birchExit', 'cedarExit', 'dogwoodExit'];
const network = practiceNetwork();
const gpg = new GnuPG();
let client, steered, guarded, site;

beforeAll(async () => {
  [client, steered, guarded, site] = await Promise.all([
    network.startClient({ warm: true }),
    startSteeredSite(network, VERIFIED),
    network.startOnionSite({ clientAuth: true }),
    network.startOnionSite(),
  ]);
  client.setSite('stalled.example', 'down');
});
afterAll(() => {
  gpg.remove();
  return network.stop();
});

const winnow = (dataDir, ...args) =>
  runWinnow([...args, '--control', client.control, '--data-dir', dataDir, ...network.flags]);

test('onion names the points, with their operators and what tor excludes now', async () => {
  const dataDir = scratchFolder();
  const points = async () =>
    (await winnow(dataDir, 'onion', `HTTP://www.${steered.address}/a`, '--json')).json
      .introductionPoints;
  const before = await points();
  expect(before.length).toBeGreaterThanOrEqual(3);
  expect(readdirSync(dataDir)).toEqual([]);

  await winnow(dataDir, 'clean', '--level', '3', '--dry-run');
  const barred = network.relay(before[0].nickname);
  await client.command(`SETCONF ExcludeNodes=${barred.address}/32`);
  for (const { nickname, fingerprint, operator, excluded } of await points()) {
    expect(VERIFIED).toContain(nickname);
    expect(network.relay(nickname)).toMatchObject({ fingerprint, expected: { operator } });
    expect(excluded).toBe(nickname === barred.nickname);
  }
  await client.command('RESETCONF ExcludeNodes');
});

test('onion says when a site is offline, private or impossible', async () => {
  const [offline, secret, impossible] = await Promise.all(
    [hostNamed('offline'), guarded.address, addressOf(Buffer.alloc(32))].map((host) =>
      winnow(scratchFolder(), 'onion', host),
    ),
  );
  expect(offline).toMatchObject({ code: 1, stderr: expect.stringMatching(/offline/) });
  expect(secret).toMatchObject({ code: 1, stderr: expect.stringMatching(/client authorisation/) });
  expect(impossible).toMatchObject({ code: 1, stderr: expect.stringMatching(/no real key/) });
});

test('mirror fetches through tor, and remembers a key only when told to', async () => {
  const dataDir = scratchFolder();
  const key = gpg.newKey('Owner');
  const mirror = (host, ...args) => winnow(dataDir, 'mirror', host, '--json', ...args);
  const files = key.files([site.address, hostNamed('gone')]);
  site.setFiles({ ...hosted(files, '/.well-known/omg/'), '*': '<html>Not found</html>' });

  expect(await mirror(site.address, '--fingerprint', key.fingerprint)).toMatchObject({ code: 0 });
  expect(await mirror(site.address)).toMatchObject({ code: 1, json: { verdict: 'unconfirmed' } });
  await mirror(site.address, '--fingerprint', key.fingerprint, '--save');
  expect(await mirror(site.address, '--compare')).toMatchObject({
    code: 0,
    json: {
      verdict: 'official',
      canary: 'fresh',
      problems: expect.arrayContaining(['The site gave a web page in place of mirrors.txt.']),
      comparisons: [{ host: hostNamed('gone'), outcome: 'unreachable' }],
    },
  });
  expect((await mirror(hostNamed('gone'))).json.verdict).toBe('unreachable');

  site.setFiles({ '*': '<html>Not found</html>' });
  expect((await mirror(site.address)).json.verdict).toBe('no-files');
  expect(await mirror(site.address, '--forget')).toMatchObject({ code: 0 });
  expect(await mirror(site.address, '--forget')).toMatchObject({ code: 1 });
});
