import { connect, createServer, type Server, type Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { OR_PORT } from '../addresses.ts';
import type { InternetState } from './state.ts';

const PACKET_BYTES = 1460;

/** Forwards to the bridge at the address dialled. tor cannot limit a bridge to under 50 KiB/s. */
export function slowLink(state: InternetState): Server {
  return createServer({ noDelay: true }, (near) => {
    const host = near.localAddress ?? '';
    const far = connect({ host, port: OR_PORT, noDelay: true });
    const carry = (from: Socket, to: Socket) => pipeline(from, paced(state.linkSpeed(host)), to);
    Promise.all([carry(near, far), carry(far, near)]).catch(() => {
      near.destroy();
      far.destroy();
    });
  });
}

function paced(bytesPerSecond: number) {
  return async function* (chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      const start = performance.now();
      for (let sent = 0; sent < chunk.length; sent += PACKET_BYTES) {
        const packet = chunk.subarray(sent, sent + PACKET_BYTES);
        const due = start + ((sent + packet.length) * 1000) / bytesPerSecond;
        await sleep(Math.max(0, due - performance.now()));
        yield packet;
      }
    }
  };
}
