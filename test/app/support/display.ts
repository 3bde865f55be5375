import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** A new X server with no window manager. It ends with this process at the latest. */
export async function startDisplay() {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const stop = () => void server.kill();
  process.once('exit', stop);
  const [number] = await Promise.race([
    once(server.stdout, 'data'),
    once(server, 'exit').then(() => Promise.reject(new Error('Xvfb did not start'))),
  ]);
  server.stdout.unref();
  server.unref();
  return { name: `:${String(number).trim()}`, stop };
}

let shared;

/** One display for each worker, so that two workers never take each other's keyboard focus. */
export async function workerDisplay() {
  return (await (shared ??= startDisplay())).name;
}
