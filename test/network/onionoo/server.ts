import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { detailsDocument, type Content, type OnionooRelay, type Query } from './details.ts';

const DELIVERY_FAULTS = [
  'down',
  'stall',
  /** The whole answer, in small pieces over 8 s. */
  'slow',
  /** A byte every 2 s, for ever. */
  'trickle',
  /** Half of the announced length, and then the connection closes. */
  'cut-short',
  /** 1 MiB that unpacks to 1 GiB, whether or not gzip was asked for. */
  'gzip-bomb',
] as const;

type DeliveryFault = (typeof DELIVERY_FAULTS)[number];
export type OnionooBehaviour = Content | DeliveryFault;

const HOUR_MS = 3_600_000;
const SLOW_PIECES = 40;
const SLOW_MS = 8000;
const TRICKLE_MS = 2000;
const OPENING = '{"version":"8.0","relays":[';

function isDeliveryFault(behaviour: OnionooBehaviour): behaviour is DeliveryFault {
  return DELIVERY_FAULTS.some((fault) => fault === behaviour);
}

/** One client's Onionoo. It needs no network: give `handle` to any HTTP or HTTPS server. */
export class Onionoo {
  #edition: { content: Content; written: number } | undefined;

  constructor(
    private readonly relays: readonly OnionooRelay[],
    private readonly now: () => number = Date.now,
  ) {}

  /** Starts the answer and returns its status, or null if there will be none. */
  handle(
    request: IncomingMessage,
    response: ServerResponse,
    behaviour: OnionooBehaviour = 'usual',
  ): number | null {
    const end = (status: number) => response.writeHead(status).end().statusCode;
    if (behaviour === 'stall') return null;
    if (behaviour === 'down') return end(503);
    const query = parseQuery(new URL(request.url ?? '', 'https://onionoo.invalid'));
    if (!query) return end(400);

    const content = isDeliveryFault(behaviour) ? 'usual' : behaviour;
    const written = this.#publish(content);
    const since = Date.parse(request.headers['if-modified-since'] ?? '');
    // A fault in delivery needs a body to spoil.
    if (since >= written && !isDeliveryFault(behaviour)) return end(304);

    const headers: OutgoingHttpHeaders = {
      'content-type': 'application/json;charset=utf-8',
      'last-modified': new Date(written).toUTCString(),
      'cache-control': 'public, max-age=300',
      'access-control-allow-origin': '*',
      vary: 'Accept-Encoding',
    };
    if (behaviour === 'trickle') {
      void drip(response.writeHead(200, headers), endlessBytes(), TRICKLE_MS);
      return 200;
    }

    let body = Buffer.from(detailsDocument(this.relays, query, written, content));
    if (behaviour === 'gzip-bomb' || /\bgzip\b/.test(String(request.headers['accept-encoding']))) {
      headers['content-encoding'] = 'gzip';
      body = behaviour === 'gzip-bomb' ? gzipBomb() : gzipSync(body);
    }
    if (behaviour === 'cut-short') {
      response.writeHead(200, { ...headers, 'content-length': body.length });
      response.write(body.subarray(0, body.length >> 1), () => response.socket?.end());
    } else if (behaviour === 'slow') {
      void drip(response.writeHead(200, headers), pieces(body), SLOW_MS / SLOW_PIECES);
    } else response.writeHead(200, headers).end(body);
    return 200;
  }

  /** A new edition comes each hour, and with each change of content. Returns its time. */
  #publish(content: Content): number {
    const now = Math.floor(this.now() / 1000) * 1000;
    const last = this.#edition;
    if (last?.content === content && now - last.written < HOUR_MS) return last.written;
    this.#edition = { content, written: Math.max(now, (last?.written ?? 0) + 1000) };
    return this.#edition.written;
  }
}

/** The real service also searches and sorts. Here that is refused, as an unknown parameter is. */
function parseQuery({ pathname, searchParams }: URL): Query | null {
  const { type, running, fields, ...others } = Object.fromEntries(
    Array.from(searchParams, ([name, value]) => [name, value.toLowerCase()]),
  );
  if (pathname !== '/details' || Object.keys(others).length > 0) return null;
  if (type !== undefined && type !== 'relay' && type !== 'bridge') return null;
  if (running !== undefined && running !== 'true' && running !== 'false') return null;
  if (fields !== undefined && !/^[\w,]*$/.test(fields)) return null;
  return {
    type,
    running: running === undefined ? undefined : running === 'true',
    fields: fields?.split(','),
  };
}

function* pieces(body: Buffer): Generator<Buffer> {
  const edge = (piece: number) => Math.floor((body.length * piece) / SLOW_PIECES);
  for (let piece = 0; piece < SLOW_PIECES; piece++) {
    yield body.subarray(edge(piece), edge(piece + 1));
  }
}

function* endlessBytes(): Generator<string> {
  yield* OPENING;
  for (;;) yield ' ';
}

async function drip(response: ServerResponse, parts: Iterable<Buffer | string>, pauseMs: number) {
  for (const part of parts) {
    if (response.destroyed) return;
    response.write(part);
    await sleep(pauseMs);
  }
  response.end();
}

/** A full flush makes a block stand alone, so that it can be repeated. The stream has no end. */
function gzipBomb(): Buffer<ArrayBuffer> {
  const unfinished = { finishFlush: constants.Z_FULL_FLUSH };
  const mebibyte = deflateRawSync(Buffer.alloc(1 << 20, ' '), unfinished);
  return Buffer.concat([gzipSync(OPENING, unfinished), ...Array<Buffer>(1024).fill(mebibyte)]);
}
