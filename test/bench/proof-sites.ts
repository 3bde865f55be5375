/** A stand-in for tor's SOCKS port and the sites behind it, for faults and scale. All on loopback. */
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createSecureServer } from 'node:http2';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { createCa } from '../network/internet/certificates.ts';
import { layoutOf } from '../network/layout.ts';

/** The certificate covers every name one label under this. */
export const SITES = 'sites.example';
const CONNECTED = Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]);

export const siteName = (number) => `operator${number}.${SITES}`;

export function sendText(response, text, status = 200) {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

/**
 * A `respond` that serves `files`, a Map from domain to its proof file's text, after `delayMs`.
 * Domains in the Set `stalled` never answer.
 */
export function proofFiles(files, { delayMs = 0, stalled = new Set() } = {}) {
  return (request, response, { host }) => {
    if (stalled.has(host)) return;
    const text = files.get(host);
    setTimeout(() => sendText(response, text ?? '', text === undefined ? 404 : 200), delayMs);
  };
}

let certificates;
function makeCertificates(folder) {
  const layout = layoutOf(folder);
  const context = createSecureContext(createCa(layout)('sites', [`*.${SITES}`]));
  return { SNICallback: (_name, done) => done(null, context), ca: readFileSync(layout.caFile) };
}

/** Winnow waits for each reply before it goes on, so one chunk is one message. */
async function readRequest(socket) {
  await once(socket, 'data');
  socket.write(Buffer.from([5, 2]));
  const [login] = await once(socket, 'data');
  socket.write(Buffer.from([1, 0]));
  const [request] = await once(socket, 'data');
  return {
    identity: login.toString('utf8', 2, 2 + login[1]),
    addressType: request[3],
    host: request.toString('utf8', 5, 5 + request[4]),
    port: request.readUInt16BE(request.length - 2),
  };
}

/**
 * `respond(request, response, stream)` answers HTTP on port 80 and HTTPS on any other, and can be
 * replaced later. `admit(stream)` may return a SOCKS error code, or 'stall'. `tls` overrides the
 * server's TLS options, and `unix` makes the SOCKS port a Unix socket.
 */
export async function startProofSites({ respond, admit = () => 0, tls = {}, unix = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-sites-'));
  const { ca, SNICallback } = (certificates ??= makeCertificates(folder));
  const caFile = join(folder, 'trusted.pem');
  writeFileSync(caFile, ca);
  const open = new Set();

  const serverFor = (stream) => {
    const listener = (request, response) => {
      sites.requests.push({ ...stream, path: request.url, headers: request.headers });
      sites.respond(request, response, stream);
    };
    return stream.port === 80
      ? createHttpServer(listener)
      : createSecureServer({ SNICallback, allowHTTP1: true, ...tls }, listener);
  };
  const accept = async (socket) => {
    const stream = await readRequest(socket);
    sites.streams.push(stream);
    const verdict = sites.admit(stream);
    if (verdict === 'stall') return;
    if (verdict) return socket.end(Buffer.from(CONNECTED).fill(verdict, 1, 2));
    socket.write(CONNECTED);
    serverFor(stream).emit('connection', socket);
  };
  const socks = createServer({ noDelay: true }, (socket) => {
    open.add(socket);
    socket.on('close', () => open.delete(socket)).on('error', () => undefined);
    accept(socket).catch(() => socket.destroy());
  });
  const path = join(folder, 'socks');
  await once(socks.listen(unix ? { path } : { host: '127.0.0.1', port: 0 }), 'listening');

  const sites = {
    respond,
    admit,
    caFile,
    socks: unix ? { path } : { host: '127.0.0.1', port: socks.address().port },
    /** Each SOCKS request: `{ identity, addressType, host, port }`. */
    streams: [],
    /** Each HTTP request: its stream's fields, with `path` and `headers`. */
    requests: [],
    openSockets: () => open.size,
    /** As when tor is killed: the port closes, and so does every stream. */
    die() {
      socks.close();
      for (const socket of open) socket.destroy();
    },
    stop() {
      sites.die();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return sites;
}

/** What `ProofBook.verify` needs of a session, for a tor that says it is online. */
export function sessionOf(sites, info = {}) {
  const answers = { 'network-liveness': 'up', 'status/circuit-established': '1', ...info };
  return { socks: async () => sites.socks, tor: { getInfo: async (key) => answers[key] } };
}
