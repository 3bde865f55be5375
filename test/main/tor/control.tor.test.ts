import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { connectToTor } from '../../../main/tor/authenticate.ts';
import { readDescriptors, readStatuses } from '../../../main/tor/directory.ts';
import { allowsExiting } from '../../network/index.ts';
import { cleaningClient } from '../../support/cleaning-client.ts';
import { hashPassword } from '../../support/hash-password.ts';
import { runWinnow, WINNOW } from '../../support/run-winnow.ts';

const offline = (...torrc) => cleaningClient({ torrc: ['DisableNetwork 1', ...torrc] });
const codeOf = (promise) =>
  promise.then(
    () => 'connected',
    (error) => error.problem.code,
  );

async function connect(path, credentials = {}) {
  const tor = await connectToTor({ path }, credentials);
  onTestFinished(() => tor.close());
  return tor;
}

test('SAFECOOKIE works, and a cookie that is not this tor’s is named', async () => {
  const { client } = await offline();
  expect(await (await connect(client.control)).getInfo('process/pid')).toMatch(/^\d+$/);
  writeFileSync(client.cookieFile, randomBytes(32));
  expect(await codeOf(connect(client.control))).toBe('bad-cookie');
});

test('a tor with no authentication lets Winnow in', async () => {
  const { client } = await offline('CookieAuthentication 0');
  expect(await codeOf(connect(client.control))).toBe('connected');
});

test('a password may hold anything, and a missing or wrong one has its own advice', async () => {
  const password = 'pä"ss\\ word\r\nSIGNAL HALT';
  const { client, flags } = await offline(
    'CookieAuthentication 0',
    `HashedControlPassword ${hashPassword(password)}`,
  );
  expect(await codeOf(connect(client.control))).toBe('password-needed');
  expect(await codeOf(connect(client.control, { password: 'wrong' }))).toBe('wrong-password');
  expect((await runWinnow(['status', ...flags])).stderr).toContain('WINNOW_CONTROL_PASSWORD');
  const { json } = await runWinnow(['status', '--json', ...flags], {
    env: { WINNOW_CONTROL_PASSWORD: password },
  });
  expect(json).toMatchObject({ level: 0, bootstrap: 0 });
});

test('a socket or a cookie that the user may not open is named', async () => {
  const { client, flags } = await offline();
  for (const path of [client.cookieFile, client.control]) {
    chmodSync(path, 0);
    // Without its capabilities, root is refused like anyone else.
    const asUser =
      process.getuid() === 0 ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : [];
    const [program, ...args] = [...asUser, process.execPath, WINNOW, 'status', '--json', ...flags];
    const { error } = JSON.parse(spawnSync(program, args).stdout);
    expect(error).toMatchObject({ code: 'no-permission', cause: expect.stringContaining(path) });
  }
});

test('a tor that is not connected yet is said to be so', async () => {
  const { run } = await offline();
  expect(await run('clean', '--wait_boot', '0')).toMatchObject({
    code: 1,
    json: { error: { code: 'not-connected' } },
  });
});

test('the SOCKS port is recognised', async () => {
  const { client } = await cleaningClient();
  expect(await codeOf(connect(client.socks))).toBe('socks-port');
});

test('a value cannot smuggle a second option or command', async () => {
  const { client } = await offline();
  const tor = await connect(client.control);
  const value = 'a" StrictNodes="1" \\ é';
  await tor.setConf({ ContactInfo: value });
  await expect(tor.setConf({ ContactInfo: 'a\r\nSETCONF StrictNodes=1' })).rejects.toThrow(
    'cannot be sent',
  );
  expect(Object.fromEntries(await tor.getConf('ContactInfo', 'strictnodes', 'ExitNodes'))).toEqual({
    ContactInfo: [value],
    strictnodes: ['0'],
    ExitNodes: [],
  });
});

test('a refused event does not cost the others, and a list past the limit is not sent', async () => {
  const { client } = await offline();
  const tor = await connect(client.control);
  const signals = [];
  const refused = tor.on('NO_SUCH_EVENT', () => undefined).catch((error) => error.status);
  await tor.on('SIGNAL', ({ text }) => signals.push(text));
  expect(await refused).toBe(552);
  const list = (count) =>
    Array.from({ length: count }, () => `$${randomBytes(20).toString('hex')}`).join();
  await tor.setConf({ ExcludeNodes: list(24_000) });
  expect(await codeOf(tor.setConf({ ExcludeNodes: list(26_000) }))).toBe('too-long');
  await tor.signal('CLEARDNSCACHE');
  await expect.poll(() => signals).toEqual(['CLEARDNSCACHE']);
});

test('the directory is read as the relays published it', async () => {
  const { network, client } = await cleaningClient();
  const tor = await connect(client.control);
  const [statuses, descriptors] = await Promise.all([readStatuses(tor), readDescriptors(tor)]);
  expect(statuses).toHaveLength(network.relays.length);
  for (const relay of network.relays) {
    const { fingerprint, nickname, address, contact, familyId } = relay;
    expect(statuses).toContainEqual(expect.objectContaining({ fingerprint, nickname, address }));
    expect(descriptors.get(fingerprint)).toMatchObject({
      contact: contact ?? '',
      allowsExit: allowsExiting(relay),
      allowsHttps: allowsExiting(relay),
      family: familyId ? { certificates: [expect.any(String)] } : null,
    });
  }
});
