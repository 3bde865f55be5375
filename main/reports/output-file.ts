import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import { errorCode, Failure } from '../../shared/problem.ts';
import { unwritable, writeAtomically } from '../store/atomic-write.ts';
import type { CleanResult } from './clean-result.ts';

/** Dot-separated words: no separator, and neither `.` nor `..`. */
const SAFE_NAME = /^[a-z0-9_-]+(\.[a-z0-9_-]+)+$/;

const statIfPresent = (path: string) =>
  stat(path).catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return null;
    throw unwritable(path, error);
  });

/** Fails as writing would, so that a bad path is found before tor is changed. */
export async function checkWritable(path: string, kind: 'file' | 'folder'): Promise<void> {
  const found = await statIfPresent(path);
  if (found && found.isDirectory() !== (kind === 'folder'))
    throw new Failure(t.files.unwritable(path, kind === 'folder' ? 'EEXIST' : 'EISDIR'));
  let nearest = found?.isFile() ? dirname(resolve(path)) : resolve(path);
  while (!(await statIfPresent(nearest)) && nearest !== dirname(nearest))
    nearest = dirname(nearest);
  await access(nearest, constants.W_OK).catch((error: unknown) => {
    throw unwritable(path, error);
  });
}

/** Replaces a file atomically, keeping its permissions. A pipe or device is written to instead. */
export async function writeOutput(path: string, text: string, mode = 0o600): Promise<void> {
  const old = await statIfPresent(path);
  if (!old || old.isFile()) return writeAtomically(path, text, old ? old.mode & 0o777 : mode);
  await writeFile(path, text).catch((error: unknown) => {
    throw unwritable(path, error);
  });
}

/** Saves each proof file at its URL's path, under a folder named for its domain. */
export async function writeProofFiles(folder: string, files: CleanResult['published']) {
  for (const { domain, fileName, text } of files)
    if (SAFE_NAME.test(domain) && SAFE_NAME.test(fileName))
      await writeOutput(join(folder, domain, '.well-known', 'tor-relay', fileName), text);
}
