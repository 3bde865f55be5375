import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { spawnInside, type Namespace } from '../namespace.ts';

/** Where tor is, and the only place it is allowed to run. */
export interface TorHost {
  readonly namespace: Namespace;
  readonly tor: string;
  readonly gencert: string;
}

/** One run of a tor that is configured by `torrc-defaults` and `torrc` in `dir`. */
export class TorProcess {
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;
  #output = '';

  constructor(
    host: TorHost,
    readonly dir: string,
  ) {
    this.#child = spawnInside(host.namespace, [
      ...[host.tor, '--hush', '--defaults-torrc', join(dir, 'torrc-defaults')],
      ...['-f', join(dir, 'torrc')],
      // Covers the instant between fork and setpriv, in which our death would go unnoticed.
      ...['__OwningControllerProcess', String(process.pid)],
    ]);
    this.#exited = new Promise((resolve) => this.#child.on('close', resolve).on('error', resolve));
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
    if (['SIGKILL', 'SIGTERM', 'SIGINT'].includes(signal)) await this.#exited;
  }
}
