import { once } from 'node:events';
import { Socket } from 'node:net';
import { addAbortSignal } from 'node:stream';
import { t } from '../../shared/messages/index.ts';
import { errorCode, Failure } from '../../shared/problem.ts';
import { formatEndpoint, reach, type Endpoint } from '../tor/endpoint.ts';
import { RequestFailure } from './request-failure.ts';

// RFC 1928 and RFC 1929.
const VERSION = 5;
const PASSWORD_METHOD = 2;
const PASSWORD_VERSION = 1;
const CONNECT = 1;
const ADDRESS = { ipv4: 1, name: 3, ipv6: 4 };

export interface SocksRoute {
  socks: Endpoint;
  /** Tor never puts streams with different user names on one circuit. */
  identity: string;
}

function counted(text: string): number[] {
  const bytes = Buffer.from(text);
  return [bytes.length, ...bytes];
}

function readExactly(socket: Socket, length: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const check = () => {
      const bytes = socket.read(length) as Buffer | null;
      if (!bytes && !socket.destroyed) return;
      socket.off('readable', check).off('close', check);
      if (bytes?.length === length) resolve(bytes);
      else reject(new Error('The SOCKS connection closed'));
    };
    socket.on('readable', check).on('close', check);
    check();
  });
}

async function logIn(socket: Socket, { socks, identity }: SocksRoute): Promise<void> {
  const exchange = async (request: number[], expected: number[]) => {
    socket.write(Buffer.from(request));
    const reply = await readExactly(socket, expected.length);
    if (!reply.equals(Buffer.from(expected)))
      throw new Failure(t.proofs.notSocks(formatEndpoint(socks)));
  };
  // No other method is offered: without a user name, the stream could share the user's circuits.
  await exchange([VERSION, 1, PASSWORD_METHOD], [VERSION, PASSWORD_METHOD]);
  await exchange(
    [PASSWORD_VERSION, ...counted(identity), ...counted(identity)],
    [PASSWORD_VERSION, 0],
  );
}

/**
 * A stream to `host` through tor, which lasts until `signal` aborts. The host always goes as a
 * name, so only the exit resolves it.
 */
export async function openStream(
  route: SocksRoute,
  host: string,
  port: number,
  signal: AbortSignal,
): Promise<Socket> {
  // Errors surface as a closed socket, in whichever read is waiting.
  const socket = addAbortSignal(signal, new Socket().setNoDelay()).on('error', () => undefined);
  try {
    await reach(route.socks, (at) => {
      // Connecting would revive a socket that the signal has destroyed.
      signal.throwIfAborted();
      return once(socket.connect(at), 'connect');
    });
    await logIn(socket, route);
  } catch (error) {
    socket.destroy();
    // EAGAIN is a Unix socket whose queue is full: tor is busy, not gone.
    if (error instanceof Failure || errorCode(error) === 'EAGAIN') throw error;
    throw new Failure(t.proofs.noSocks(formatEndpoint(route.socks)), { cause: error });
  }

  socket.write(
    Buffer.from([VERSION, CONNECT, 0, ADDRESS.name, ...counted(host), port >> 8, port & 0xff]),
  );
  const [, reply = 0, , addressType, nameLength = 0] = await readExactly(socket, 5);
  if (reply !== 0) {
    socket.destroy();
    throw new RequestFailure('unreachable', t.proofs.request.refused(host, reply));
  }
  const restOfAddress =
    addressType === ADDRESS.ipv4 ? 3 : addressType === ADDRESS.ipv6 ? 15 : nameLength;
  await readExactly(socket, restOfAddress + 2);
  return socket;
}
