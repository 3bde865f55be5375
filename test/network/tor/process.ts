import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { spawnInside, type Namespace } from '../namespace.ts';

/** Where tor is, and the only place it is allowed to run. */
export interface TorHost {
  readonly namespace: Namespace;
  readonly tor: string;
  readonly gencert: string;
}

/** Node passes arguments as UTF-8 only, so other bytes travel as escapes that printf undoes. */
function withRawBytes(command: readonly (string | Buffer)[]): string[] {
  if (command.every((word) => typeof word === 'string')) return [...command];
  const escaped = (word: string | Buffer) =>
    Array.from(Buffer.from(word), (byte) => `\\${byte.toString(8)}`).join('');
  const script = 'for word; do set -- "$@" "$(printf "$word")"; shift; done; exec "$@"';
  return ['sh', '-c', script, 'sh', ...command.map(escaped)];
}

/** One run of a tor that is configured by `torrc-defaults` in `dir`, and by default `torrc` too. */
export class TorProcess {
  readonly #child: ChildProcess;
  readonly exited: Promise<unknown>;
  #output = '';

  constructor(
    host: TorHost,
    readonly dir: string,
    args: readonly (string | Buffer)[] = ['-f', join(dir, 'torrc')],
  ) {
    this.#child = spawnInside(
      host.namespace,
      withRawBytes([
        ...[host.tor, '--hush', '--defaults-torrc', join(dir, 'torrc-defaults')],
        ...args,
        // Covers the instant between fork and setpriv, in which our death would go unnoticed.
        ...['__OwningControllerProcess', String(process.pid)],
      ]),
    );
    this.exited = new Promise((resolve) => this.#child.on('close', resolve).on('error', resolve));
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.on('data', (chunk: Buffer) => (this.#output += chunk.toString()));
    }
  }

  get pid(): number {
    if (this.#child.pid === undefined) throw new Error('nsenter (util-linux) is not installed.');
    return this.#child.pid;
  }

  assertRunning(): void {
    if (this.#child.exitCode === null && this.#child.signalCode === null) return;
    throw new Error(`The tor in ${this.dir} has exited.\n${this.#output}`);
  }

  /** For the signals that end tor, resolves once it is gone. */
  async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    this.#child.kill(signal);
    if (['SIGKILL', 'SIGTERM', 'SIGINT'].includes(signal)) await this.exited;
  }
}
