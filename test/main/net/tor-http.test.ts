import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { readCaFile } from '../../../main/net/ca-file.ts';
import { RequestFailure } from '../../../main/net/request-failure.ts';
import { TorHttp } from '../../../main/net/tor-http.ts';
import { sendText, siteName, startProofSites } from '../../bench/proof-sites.ts';

const HOST = siteName(1);
const ONION = `${'a'.repeat(56)}.onion`;
const hello = (_request, response) => sendText(response, 'hello');
const redirectTo = (location) => (request, response) =>
  request.url === '/' ? response.writeHead(302, { location }).end() : hello(request, response);

async function start({ timeoutMs = 20_000, ...siteOptions } = {}) {
  const sites = await startProofSites({ respond: hello, ...siteOptions });
  onTestFinished(() => sites.stop());
  const extraCas = await readCaFile(sites.caFile);
  const http = new TorHttp({ socks: sites.socks, timeoutMs, extraCas });
  const get = (url = `https://${HOST}/`, more = {}) => http.request(url, { limit: 2048, ...more });
  return { sites, http, get };
}

async function expectFault(request, kind, words) {
  const error = await request.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RequestFailure);
  expect([error.kind, error.problem.cause]).toEqual([kind, expect.stringContaining(words)]);
}

const allClosed = (sites) => expect.poll(sites.openSockets, { timeout: 10_000 }).toBe(0);

afterEach(() => vi.unstubAllEnvs());

test.each([false, true])('leaves the name to tor, and closes (Unix socket: %s)', async (unix) => {
  const { sites, get } = await start({ unix });
  const response = await get();
  expect(response).toMatchObject({ status: 200, mediaType: 'text/plain' });
  expect(response.body.toString()).toBe('hello');
  expect(sites.streams).toMatchObject([{ host: HOST, port: 443, addressType: 3 }]);
  expect(sites.requests[0].headers).toEqual({
    host: HOST,
    connection: 'keep-alive',
    'user-agent': 'Mozilla/5.0',
    'accept-encoding': 'identity',
  });
  await allClosed(sites);
});

test('uses a small pool of identities that no other instance shares', async () => {
  const { sites, get } = await start({ admit: () => 5 });
  for (let circuit = 0; circuit < 20; circuit++) await get(undefined, { circuit }).catch(() => 0);
  const other = new TorHttp({ socks: sites.socks, timeoutMs: 20_000 });
  await other.request(`https://${HOST}/`, { limit: 1 }).catch(() => 0);
  const identities = sites.streams.map(({ identity }) => identity);
  expect(new Set(identities.slice(0, 20)).size).toBe(8);
  expect(new Set(identities).size).toBe(9);
  for (const identity of identities) expect(identity).toMatch(/^winnow-/);
});

test('posts, and keeps an HTTP/2 connection until it is closed', async () => {
  const echo = (request, response) => request.pipe(response);
  const { sites, http, get } = await start({ respond: echo, tls: { allowHTTP1: false } });
  for (const text of ['one', 'two']) {
    const { body } = await get(undefined, { body: Buffer.from(text), keepAlive: true });
    expect(body.toString()).toBe(text);
  }
  expect(sites.streams).toHaveLength(1);
  http.close();
  await allClosed(sites);
});

test('allows plain HTTP to onion sites only', async () => {
  const { sites, get } = await start();
  for (const url of [`http://${HOST}/`, `https://me:secret@${HOST}/`, `ftp://${ONION}/`])
    await expect(get(url)).rejects.toMatchObject({ problem: { code: 'unsafe-address' } });
  expect(sites.streams).toEqual([]);
  expect((await get(`http://${ONION}/`)).status).toBe(200);
});

test('follows three redirects on the same host, and no more', async () => {
  const { get } = await start({
    respond: (request, response) => {
      const left = Number(request.url.slice(1));
      if (left === 0) hello(request, response);
      else response.writeHead(301, { location: `/${left - 1}` }).end();
    },
  });
  expect((await get(`https://${HOST}/3`)).url.pathname).toBe('/0');
  await expectFault(get(`https://${HOST}/4`), 'unacceptable', 'more than 3 times');
});

test('follows no redirect to another host, port or scheme', async () => {
  const { sites, get } = await start();
  const targets = [`//${siteName(2)}/x`, `//www.${HOST}/x`, `//${HOST}:8443/x`, `http://${HOST}/x`];
  for (const target of [...targets, 'https://[', 'file:///x']) {
    sites.respond = redirectTo(target);
    await expectFault(get(), 'unacceptable', 'only redirects within the same site');
  }
  expect(sites.requests.filter(({ path }) => path !== '/')).toEqual([]);
});

test('refuses replies that are too long or compressed, without waiting for the end', async () => {
  const { sites, get } = await start();
  const endless = function* () {
    for (;;) yield 'more\n'.repeat(1000);
  };
  const cases = [
    [(_, response) => Readable.from(endless()).pipe(response), 'limit of 2 KiB'],
    [(_, response) => response.writeHead(200, { 'content-length': 2049 }).write('x'), 'limit'],
    [(_, r) => r.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('x')), 'compressed'],
  ];
  for (const [respond, words] of cases) {
    sites.respond = respond;
    await expectFault(get(), 'unacceptable', words);
  }
  sites.respond = (_, response) => sendText(response, 'x'.repeat(2048));
  expect((await get()).body).toHaveLength(2048);
  sites.respond = (_, response) => Readable.from(endless()).pipe(response.writeHead(503));
  expect((await get()).status).toBe(503);
  await allClosed(sites);
});

test('never passes on a reply that is cut off or is not HTTP', async () => {
  const { sites, get } = await start();
  const replies = [
    'HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nhalf',
    'HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: 99\r\n\r\nhalf',
    'HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n',
    'HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n',
    'HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n',
    `HTTP/1.1 200 OK\r\nx: ${'x'.repeat(100_000)}\r\n\r\n`,
    'SSH-2.0\r\n',
    '',
  ];
  for (const reply of replies) {
    sites.respond = (request) => request.socket.end(reply);
    await expectFault(get(), 'unreachable', 'cut off or garbled');
  }
});

test.each([
  ['tor', { admit: () => 'stall' }],
  ['the headers', { respond: () => undefined }],
  ['the handshake', { tls: { SNICallback: () => undefined } }],
  [
    'a body that drips',
    {
      respond: (_, response) => {
        const timer = setInterval(() => response.write('x'), 20);
        response.on('close', () => clearInterval(timer));
      },
    },
  ],
])('has one deadline, also while waiting for %s', async (_stage, options) => {
  const { sites, get } = await start({ timeoutMs: 200, ...options });
  await expectFault(get(), 'unreachable', 'within 0.2 seconds');
  await allClosed(sites);
});

test('stops when aborted', async () => {
  const stop = new AbortController();
  const { sites, get } = await start({ respond: () => stop.abort(new Error('enough')) });
  await expect(get(undefined, { signal: stop.signal })).rejects.toThrow('enough');
  await expect(get(undefined, { signal: stop.signal })).rejects.toThrow('enough');
  expect(sites.streams).toHaveLength(1);
  await allClosed(sites);
});

test('checks certificates, whatever the environment says', async () => {
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  const { sites, get } = await start();
  await expectFault(get('https://other.example/'), 'unreachable', 'for another name');
  const untrusting = new TorHttp({ socks: sites.socks, timeoutMs: 20_000 });
  const request = untrusting.request(`https://${HOST}/`, { limit: 9 });
  await expectFault(request, 'unreachable', 'not from a trusted authority');
  expect(sites.requests).toEqual([]);
});

test('refuses TLS 1.1', async () => {
  const tls = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1' };
  const { get } = await start({ tls });
  await expectFault(get(), 'unreachable', 'TLS 1.2');
});

test.each([
  [0x04, 'was not found'],
  [0xf0, 'onion site is offline'],
  [0xf4, 'needs a key'],
  [0x77, 'error 119'],
])('puts SOCKS reply %i into words', async (code, words) => {
  const { get } = await start({ admit: () => code });
  await expectFault(get(), 'unreachable', words);
});

test('tells a tor that is gone, or is no tor, from a site that is down', async () => {
  const { sites, get } = await start({ unix: true });
  sites.die();
  const error = await get().catch((thrown) => thrown);
  expect(error).not.toBeInstanceOf(RequestFailure);
  expect(error.problem.code).toBe('no-socks');

  // A proxy that skips the user name would put the request on the user's own circuits.
  const proxy = createServer((socket) => socket.resume().end(Buffer.from([5, 0])));
  await once(proxy.listen(sites.socks.path), 'listening');
  onTestFinished(() => void proxy.close());
  await expect(get()).rejects.toMatchObject({ problem: { code: 'not-socks' } });
});

test('ignores proxy settings, and lets the process exit', async () => {
  const { sites } = await start();
  const proxy = createServer((socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const url = `http://127.0.0.1:${proxy.address().port}`;
  const options = { socks: sites.socks, timeoutMs: 6e5, extraCas: await readCaFile(sites.caFile) };
  const script = `
    import { TorHttp } from './main/net/tor-http.ts';
    const http = new TorHttp(${JSON.stringify(options)});
    console.log((await http.request('https://${HOST}/', { limit: 9 })).status);`;
  const env = { ...process.env, HTTPS_PROXY: url, ALL_PROXY: url, NODE_USE_ENV_PROXY: '1' };
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env });
  expect(stdout).toContain('200');
});
