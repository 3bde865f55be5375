import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { namespaceOf, type Namespace } from '../namespace.ts';

export interface Internet {
  readonly namespace: Namespace;
  /** Also removes the network's directory. */
  stop(): Promise<void>;
}

/** Creates the namespace, with `main.ts` inside it. */
export async function launchInternet(dir: string): Promise<Internet> {
  const main = fileURLToPath(new URL('main.ts', import.meta.url));
  const child = spawn(
    'unshare',
    ['--map-root-user', '--net', process.execPath, '--import', 'tsx', main, dir],
    // Detached, so that Ctrl-C reaches it only through the lifeline and it can tidy up.
    { cwd: new URL('.', import.meta.url), detached: true, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const exited = new Promise<false>((resolve) => {
    const settle = () => {
      resolve(false);
    };
    child.on('exit', settle).on('error', settle);
  });
  const inside = new Promise((resolve) => child.stdout.once('data', resolve));

  if (!(await Promise.race([inside, exited])) || child.pid === undefined) {
    throw new Error(
      'The practice network needs Linux with user namespaces. Check that `unshare -rn true` works.',
    );
  }
  return {
    namespace: namespaceOf(child.pid),
    async stop() {
      child.stdin.destroy();
      await exited;
    },
  };
}
