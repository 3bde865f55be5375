import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { promisify } from 'node:util';

/** A network namespace with only loopback, named by a process inside it. */
export interface Namespace {
  readonly pid: number;
  /** The kernel's name for it, which guards against the pid being reused. */
  readonly id: string;
}

export function namespaceOf(pid: number): Namespace {
  return { pid, id: readlinkSync(`/proc/${String(pid)}/ns/net`) };
}

export function isAlive({ pid, id }: Namespace): boolean {
  try {
    return namespaceOf(pid).id === id;
  } catch {
    return false;
  }
}

/** nsenter and setpriv both exec, so the command keeps the child's pid, and dies with us. */
function entering(namespace: Namespace, command: readonly string[]): string[] {
  if (!isAlive(namespace)) throw new Error('The practice network has stopped.');
  return [
    ...['--target', String(namespace.pid), '--user', '--net', '--preserve-credentials'],
    ...['setpriv', '--pdeathsig', 'KILL'],
    ...command,
  ];
}

export function spawnInside(namespace: Namespace, command: readonly string[]): ChildProcess {
  return spawn('nsenter', entering(namespace, command), { stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Runs a command to its end, and returns what it printed. */
export async function runInside(
  namespace: Namespace,
  command: readonly string[],
  input = '',
): Promise<string> {
  const running = promisify(execFile)('nsenter', entering(namespace, command));
  running.child.stdin?.on('error', () => undefined).end(input);
  return (await running).stdout;
}
