import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { addAbortSignal, type Writable } from 'node:stream';
import { connect as connectTls, type SecureContext } from 'node:tls';
import { Client } from 'undici';
import { t } from '../../shared/messages/index.ts';
import { errorCode } from '../../shared/problem.ts';
import { collectBody } from './body.ts';
import { RequestFailure } from './request-failure.ts';
import { openStream, type SocksRoute } from './socks.ts';

// Some firewalls refuse a request with no User-Agent. This one names no program or system.
const USER_AGENT = 'Mozilla/5.0';

export interface Exchange {
  /** The most bytes of body to accept, both on the wire and after decompression. */
  limit: number;
  headers?: Record<string, string>;
  /** Makes it a POST. */
  body?: Uint8Array;
  /** Asks for gzip. Otherwise a compressed answer is refused. */
  gzip?: boolean;
  /** Told of each piece of the body, after decompression. */
  onBody?: (chunk: Buffer) => void;
}

export interface HttpResponse {
  /** Where the answer came from, after any redirects. */
  url: URL;
  status: number;
  /** Lower-case, without parameters; empty when the site gives none. */
  mediaType: string;
  location: string | null;
  lastModified: string | null;
  /** Empty unless the status is 2xx. */
  body: Buffer;
}

export interface ConnectionOptions extends SocksRoute {
  secureContext: SecureContext;
  allowH2: boolean;
}

const headerText = (value: string | string[] | undefined) => [value ?? ''].flat()[0] ?? '';

/** HTTP with one origin over one circuit. Its only way to a socket is `openStream`. */
export class Connection {
  private readonly closing = new AbortController();
  private readonly client: Client;

  constructor(
    private readonly origin: URL,
    private readonly options: ConnectionOptions,
  ) {
    this.client = new Client(origin.origin, {
      allowH2: options.allowH2,
      // The caller's one deadline covers every stage.
      headersTimeout: 0,
      bodyTimeout: 0,
      connect: (_target, done) => {
        this.open().then(
          (socket) => done(null, socket),
          (error: unknown) => done(error as Error, null),
        );
      },
    });
  }

  /** `onBytes` is told of the body as it comes off the wire. */
  send(url: URL, exchange: Exchange, onBytes?: (count: number) => void): Promise<HttpResponse> {
    const { limit, headers, body, gzip = false, onBody } = exchange;
    return new Promise((resolve, reject) => {
      let sink: Writable | undefined;
      let size = 0;
      const fail = (error: Error) => {
        reject(error);
        sink?.destroy();
        this.close();
      };
      const refuse = (why: 'tooLarge' | 'compressed') =>
        fail(new RequestFailure('unacceptable', t.proofs.request[why](url.hostname, limit)));
      const request = {
        path: url.pathname + url.search,
        method: body ? 'POST' : 'GET',
        headers: {
          'user-agent': USER_AGENT,
          'accept-encoding': gzip ? 'gzip' : 'identity',
          ...headers,
        },
        body,
      };
      this.client.dispatch(request, {
        onRequestStart: () => undefined,
        onResponseStart: (_controller, status, received) => {
          if (status < 200) return;
          const response = {
            url,
            status,
            mediaType: headerText(received['content-type']).replace(/;.*/, '').trim().toLowerCase(),
            location: headerText(received.location) || null,
            lastModified: headerText(received['last-modified']) || null,
          };
          const encoding = headerText(received['content-encoding']).toLowerCase() || 'identity';
          if (status >= 300) {
            resolve({ ...response, body: Buffer.alloc(0) });
            this.close();
          } else if (encoding !== 'identity' && !(gzip && encoding === 'gzip')) {
            refuse('compressed');
          } else if (Number(received['content-length']) > limit) refuse('tooLarge');
          else {
            sink = collectBody(encoding === 'gzip', limit, {
              piece: (chunk) => onBody?.(chunk),
              whole: (whole) => resolve({ ...response, body: whole }),
              tooLarge: () => refuse('tooLarge'),
              broken: fail,
            });
          }
        },
        onResponseData: (_controller, chunk) => {
          size += chunk.length;
          if (size > limit) return refuse('tooLarge');
          onBytes?.(chunk.length);
          sink?.write(chunk);
        },
        onResponseEnd: () => sink?.end(),
        onResponseError: (_controller, error) => fail(error),
      });
    });
  }

  get closed(): boolean {
    return this.closing.signal.aborted;
  }

  /** Ends the connection at whatever stage it is, and fails a request that is under way. */
  close(): void {
    void this.client.destroy();
    this.closing.abort();
  }

  private async open(): Promise<Socket> {
    const secure = this.origin.protocol === 'https:';
    const host = this.origin.hostname.replace(/^\[|\]$/g, '');
    const port = Number(this.origin.port) || (secure ? 443 : 80);
    const stream = await openStream(this.options, host, port, this.closing.signal);
    if (!secure) return stream;

    const socket = connectTls({
      socket: stream,
      host,
      servername: isIP(host) ? undefined : host,
      secureContext: this.options.secureContext,
      // Said outright, so that NODE_TLS_REJECT_UNAUTHORIZED has no say.
      rejectUnauthorized: true,
      ALPNProtocols: this.options.allowH2 ? ['h2', 'http/1.1'] : ['http/1.1'],
    });
    addAbortSignal(this.closing.signal, socket).on('error', () => undefined);
    await once(socket, 'secureConnect').catch((error: unknown) => {
      const problem = t.proofs.request.tls(host, errorCode(error) ?? 'TLS');
      throw new RequestFailure('unreachable', problem, { cause: error });
    });
    return socket;
  }
}
