import { existsSync } from 'node:fs';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';

/**
 * Node reads arguments and the environment as UTF-8, with U+FFFD for any other byte. Such a path
 * names no folder, and making one would put a twin beside the folder that was meant.
 */
export function refuseLostBytes(folder: string): void {
  const [garbled] = /^.*\ufffd[^/]*/s.exec(folder) ?? [];
  if (garbled && process.platform === 'linux' && !existsSync(garbled))
    throw new Failure(t.files.notUtf8(garbled));
}
