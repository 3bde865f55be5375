import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { connect, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { SocksClient } from 'socks';

export interface BrowseOptions {
  /** The SOCKS username, where Tor Browser puts the site's name. Defaults to the URL's host. */
  readonly site?: string;
  readonly timeoutMs?: number;
}

/** One GET through a SOCKS socket, on a circuit of its own. Resolves when the headers arrive. */
export async function browse(
  socks: string,
  caFile: string,
  url: URL,
  { site = url.hostname, timeoutMs = 60_000 }: BrowseOptions,
): Promise<IncomingMessage> {
  const proxy = connect(socks);
  const timer = setTimeout(() => proxy.destroy(new Error(`${url.href} timed out`)), timeoutMs);
  try {
    await once(proxy, 'connect');
    const secure = url.protocol === 'https:';
    await SocksClient.createConnection({
      command: 'connect',
      existing_socket: proxy,
      // The address is required, but unused beside `existing_socket`.
      proxy: { type: 5, host: '127.0.0.1', port: 0, userId: site, password: randomUUID() },
      destination: { host: url.hostname, port: Number(url.port || (secure ? 443 : 80)) },
      timeout: timeoutMs,
    });
    const socket: Socket = secure
      ? connectTls({ socket: proxy, servername: url.hostname, ca: readFileSync(caFile) })
      : proxy;
    const request = get({
      path: url.pathname + url.search,
      headers: { host: url.host },
      createConnection: () => socket,
    });
    // Later errors reach the caller through the response.
    request.on('error', () => undefined);
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    return response;
  } catch (error) {
    proxy.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
