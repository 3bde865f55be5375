import { randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import { errorCode, errorText, Failure } from '../../shared/problem.ts';
import { realPathOf, systemPath } from './system-path.ts';

export function unwritable(path: string, error: unknown): Failure {
  return new Failure(t.files.unwritable(path, errorCode(error) ?? errorText(error)), {
    cause: error,
  });
}

export function isUnwritable(error: unknown): error is Failure {
  return error instanceof Failure && error.problem.code === 'file-unwritable';
}

export async function makePrivateFolder(path: string): Promise<void> {
  await mkdir(await systemPath(path), { recursive: true, mode: 0o700 });
}

/** Replaces a file whole or not at all, also across a power cut. A symbolic link stays a link. */
export async function writeAtomically(
  path: string,
  text: string | Uint8Array,
  mode = 0o600,
): Promise<void> {
  const target = await realPathOf(path);
  const draft = await systemPath(`${target}.${randomBytes(6).toString('hex')}.tmp`);
  try {
    await makePrivateFolder(dirname(target));
    const file = await open(draft, 'wx', mode);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, await systemPath(target));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw unwritable(path, error);
  }
  await syncFolder(dirname(target));
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open or sync a folder; its rename is durable without that.
  const folder = await open(await systemPath(path), 'r').catch(() => null);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
