import type { Stats } from 'node:fs';
import { access, open, readdir, realpath, stat } from 'node:fs/promises';
import { bytesOf, hasStrayBytes, textOf } from './byte-text.ts';
import { unicodePath } from './code-pages.ts';

const exists = (path: string) =>
  access(path).then(
    () => true,
    () => false,
  );

/** Opening one reaches another computer outside Tor, so a control port may not name it. */
export const isNetworkShare = (path: string): boolean => /^[\\/]{2}/.test(path);

/** A path from tor as this system spells it: the form to show, and to join other names to. */
export async function localPath(path: string): Promise<string> {
  return process.platform === 'win32' && !isNetworkShare(path) ? unicodePath(path, exists) : path;
}

/** What `node:fs` needs for a path that may have come from tor, and so may not be UTF-8. */
export async function systemPath(path: string): Promise<string | Buffer> {
  const local = await localPath(path);
  return process.platform !== 'win32' && hasStrayBytes(local) ? bytesOf(local) : local;
}

export const statOf = async (path: string): Promise<Stats> => stat(await systemPath(path));

export async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(await systemPath(folder), 'buffer')).map(textOf);
}

/** With its links followed, or as it is if there is no such file. */
export async function realPathOf(path: string): Promise<string> {
  return realpath(await systemPath(path), 'buffer').then(textOf, () => localPath(path));
}

/** Linux's flag for a handle that only names a file. Node has no constant for it. */
const O_PATH = 0o10000000;

/** Node connects only to a socket whose path is UTF-8, so any other gets an alias meanwhile. */
export async function withSocketPath<T>(
  path: string,
  connect: (path: string) => Promise<T>,
): Promise<T> {
  const needsAlias = process.platform === 'linux' && hasStrayBytes(path);
  const handle = needsAlias ? await open(bytesOf(path), O_PATH).catch(() => null) : null;
  try {
    return await connect(handle ? `/proc/self/fd/${handle.fd}` : path);
  } finally {
    await handle?.close();
  }
}
