import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A port on loopback that leads to `target`, and counts the bytes that pass either way. */
export async function startMeter(target) {
  const pass = (from, to) =>
    from
      .on('data', (chunk) => (meter.bytes += chunk.length))
      .on('error', () => to.destroy())
      .pipe(to);
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ ...target, noDelay: true });
    pass(near, far);
    pass(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const meter = { port: server.address().port, bytes: 0 };
  return meter;
}
