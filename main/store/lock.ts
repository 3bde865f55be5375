import { mkdir, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { randomBytes } from 'node:crypto';
import { uptime } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { makePrivateFolder, unwritable } from './atomic-write.ts';
import { isRunning } from './is-running.ts';

const PATIENCE_MS = 60_000;
const RETRY_MS = 25;
const held = new Set<string>();

/** A ticket is `PID-TIME-RANDOM`. One from before the last boot may name a reused process ID. */
function isAbandoned(ticket: string): boolean {
  const [pid = 0, takenAt = 0] = ticket.split('-').map(Number);
  if (!(pid > 0) || takenAt < Date.now() - uptime() * 1000 - PATIENCE_MS) return true;
  if (pid === process.pid) return !held.has(ticket);
  return !isRunning(pid);
}

/** Removes only the named ticket, so that a lock taken meanwhile by someone else survives. */
async function release(lock: string, ticket: string): Promise<void> {
  await rm(join(lock, ticket), { force: true });
  await rmdir(lock).catch(() => undefined);
}

/** Renaming a folder onto one that holds a ticket fails, which makes the rename a test-and-set. */
async function acquire(lock: string, ticket: string): Promise<void> {
  const draft = `${lock}.${ticket}.tmp`;
  const deadline = Date.now() + PATIENCE_MS;
  try {
    await makePrivateFolder(dirname(lock));
    await mkdir(draft, { mode: 0o700 });
    await writeFile(join(draft, ticket), '', { mode: 0o600 });
    while (
      await rename(draft, lock).then(
        () => false,
        () => true,
      )
    ) {
      if (Date.now() > deadline) throw new Failure(t.files.busy(lock));
      const [holder = 'none'] = await readdir(lock).catch(() => []);
      if (isAbandoned(holder)) await release(lock, holder);
      await sleep(RETRY_MS);
    }
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    throw error instanceof Failure ? error : unwritable(dirname(lock), error);
  }
}

/** Runs `work` while no other process or task holds the lock on `path`. Survives `kill -9`. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const lock = `${path}.lock`;
  const ticket = `${process.pid}-${Date.now()}-${randomBytes(4).toString('hex')}`;
  held.add(ticket);
  try {
    await acquire(lock, ticket);
    try {
      return await work();
    } finally {
      await release(lock, ticket);
    }
  } finally {
    held.delete(ticket);
  }
}
