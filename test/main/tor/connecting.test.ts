import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openSession } from '../../../main/engine/session.ts';
import { candidates, findTor } from '../../../main/tor/discovery.ts';
import { parseEndpoint } from '../../../main/tor/endpoint.ts';
import { noPermission } from '../../../main/tor/permission.ts';
import { startFakeTor } from '../../support/fake-tor.ts';
import { scratchFolder } from '../../support/scratch.ts';

async function fake(options = {}) {
  const tor = await startFakeTor(join(scratchFolder(), 'control'), options);
  onTestFinished(() => tor.stop());
  return tor;
}

const open = ({ path }) => openSession({ control: path });
const codeOf = (promise) =>
  promise.then(
    () => 'connected',
    (error) => error.problem.code,
  );
const offering = (auth) => (line) =>
  line.startsWith('PROTOCOLINFO')
    ? `250-PROTOCOLINFO 1\r\n250-AUTH ${auth}\r\n250 OK\r\n`
    : undefined;

function secretFile(name) {
  const [path, secret] = [join(scratchFolder(), name), randomBytes(32)];
  writeFileSync(path, secret);
  return { path, hex: secret.toString('hex') };
}

test.each([
  ['9151', { host: '127.0.0.1', port: 9151 }],
  ['localhost:9051', { host: '127.0.0.1', port: 9051 }],
  ['[::1]:9051', { host: '::1', port: 9051 }],
  ['/run/tor/control', { path: '/run/tor/control' }],
  ['unix:"/a b/control"', { path: '/a b/control' }],
  ['tor.example:9051', null],
  ['70000', null],
  ['', null],
])('the address "%s"', (text, endpoint) => {
  expect(parseEndpoint(text)).toEqual(endpoint);
});

test('discovery looks for Tor Browser first, unless told where tor is', async () => {
  const runtime = scratchFolder();
  await mkdir(join(runtime, 'Tor-1'));
  expect(await candidates(undefined, { XDG_RUNTIME_DIR: runtime })).toEqual([
    { path: join(runtime, 'Tor-1/control.socket') },
    { host: '127.0.0.1', port: 9151 },
    { path: '/run/tor/control' },
    { host: '127.0.0.1', port: 9051 },
  ]);
  expect(await candidates(undefined, { TOR_CONTROL_HOST: '::1', TOR_CONTROL_PORT: '7' })).toEqual([
    { host: '::1', port: 7 },
  ]);
  expect(await candidates(undefined, { TOR_CONTROL_IPC_PATH: '/a' })).toEqual([{ path: '/a' }]);
  expect(await candidates('/b', { TOR_CONTROL_IPC_PATH: '/a' })).toEqual([{ path: '/b' }]);
});

test('discovery passes over an absent tor, but not one that refuses', async () => {
  const absent = { path: join(scratchFolder(), 'none') };
  const [locked, willing] = [
    await fake({ intercept: offering('METHODS=HASHEDPASSWORD') }),
    await fake(),
  ];
  expect(await codeOf(findTor([absent, { path: willing.path }], {}))).toBe('connected');
  expect(await codeOf(findTor([{ path: locked.path }, { path: willing.path }], {}))).toBe(
    'password-needed',
  );
  expect(await codeOf(findTor([absent, absent], {}))).toBe('no-tor');
});

test('a cookie that cannot be read is named as the cause, and a password still works', async () => {
  const auth = 'METHODS=COOKIE,SAFECOOKIE,HASHEDPASSWORD COOKIEFILE="/nowhere/control_auth_cookie"';
  const { path } = await fake({ intercept: offering(auth) });
  expect(await findTor([{ path }], {}).catch((error) => error.problem)).toMatchObject({
    code: 'password-needed',
    cause: expect.stringContaining("cannot read tor's cookie, /nowhere/control_auth_cookie"),
  });
  expect(await codeOf(findTor([{ path }], { password: 'mine' }))).toBe('connected');
});

test('Debian’s tor gets the command that grants permission', () => {
  expect(noPermission('/run/tor/control').command).toContain('usermod -aG debian-tor');
  expect(noPermission('/srv/tor/control').command).toBeUndefined();
});

test('plain cookie authentication works where it is all that tor offers', async () => {
  const cookie = secretFile('control_auth_cookie');
  const tor = await fake({ intercept: offering(`METHODS=COOKIE COOKIEFILE="${cookie.path}"`) });
  await open(tor);
  expect(tor.commands).toContain(`AUTHENTICATE ${cookie.hex}`);
});

test.each(['COOKIE', 'COOKIE,SAFECOOKIE'])(
  'a squatter that offers %s cannot read a file of its choice',
  async (methods) => {
    const key = secretFile('secret_key');
    const challenge = `250 AUTHCHALLENGE SERVERHASH=${'0'.repeat(64)} SERVERNONCE=${'0'.repeat(64)}\r\n`;
    const offer = offering(`METHODS=${methods} COOKIEFILE="${key.path}"`);
    const tor = await fake({
      intercept: (line) => (line.startsWith('AUTHCHALLENGE') ? challenge : offer(line)),
    });
    expect(await codeOf(open(tor))).toMatch(/not-tor|bad-cookie/);
    expect(tor.commands.filter((line) => line.startsWith('AUTHENTICATE'))).toEqual([]);
  },
);

test.each([
  ['not-tor', 'SSH-2.0-OpenSSH_9.2\r\n'],
  ['not-tor', 'HTTP/1.1 400 Bad Request\r\n\r\n'],
  ['not-tor', '220 mail.example ESMTP\r\n'],
  ['not-tor', '500 Unknown command\r\n'],
  ['not-tor', 'x'.repeat(100_000)],
  ['socks-port', 'HTTP/1.0 501 Tor is not an HTTP Proxy\r\n'],
  ['filtered', '510 Command filtered\r\n'],
])('%s is told from its first answer (%#)', async (code, answer) => {
  expect(await codeOf(open(await fake({ intercept: () => answer })))).toBe(code);
});

test('a filter that lets Winnow in, and no further, is named', async () => {
  const tor = await fake({
    intercept: (line) => (line.startsWith('GETINFO') ? '510 Command filtered\r\n' : undefined),
  });
  expect(await codeOf(open(tor))).toBe('filtered');
});

test('a port that never answers is given up on', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const tor = await fake({ intercept: () => (vi.advanceTimersByTime(10_000), '') });
  expect(await codeOf(open(tor))).toBe('no-answer');
});

test.each([
  ['"127.0.0.1:9150"', { host: '127.0.0.1', port: 9150 }],
  ['"0.0.0.0:9050"', { host: '127.0.0.1', port: 9050 }],
  ['"203.0.113.9:1080" "unix:/a b/socks"', { path: '/a b/socks' }],
  ['"203.0.113.9:1080"', 'no-socks'],
  ['', 'no-socks'],
])('of the SOCKS listeners %s, only one on this computer is chosen', async (listeners, chosen) => {
  const session = await open(await fake({ info: { 'net/listeners/socks': listeners } }));
  expect(await session.socks().catch((error) => error.problem.code)).toEqual(chosen);
});
