import { opendir } from 'node:fs/promises';
import { join } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import type { OnionAddress } from '../../shared/onions.ts';
import { explainError } from '../../shared/explain-error.ts';
import { errorCode, errorText, Failure } from '../../shared/problem.ts';
import { readOnionAddress } from '../onions/address.ts';
import { readText } from '../store/read-text.ts';

const DEPTH_LIMIT = 8;
const NAME_LIMIT = 50_000;
const HOSTNAME_SIZE_LIMIT = 4096;

/**
 * The addresses in the `hostname` files below a folder. Secret keys lie beside them, so no other
 * file is opened and no link is followed.
 */
export async function onionsBelow(root: string, warn: (text: string) => void) {
  const onions = new Set<OnionAddress>();
  const queue = [{ folder: root, depth: 0 }];
  let names = 0;

  async function readHostname(path: string) {
    const [firstWord = ''] = (await readText(path, HOSTNAME_SIZE_LIMIT)).trim().split(/\s/, 1);
    const reading = readOnionAddress(firstWord);
    if ('address' in reading) onions.add(reading.address);
    else warn(t.lists.services.badHostname(path));
  }

  for (const { folder, depth } of queue) {
    const listing = await opendir(folder).catch((error: unknown) => {
      const problem = t.files.unreadable(folder, errorCode(error) ?? errorText(error));
      if (depth === 0) throw new Failure(problem, { cause: error });
      warn(problem.cause);
      return [];
    });
    for await (const found of listing) {
      const path = join(folder, found.name);
      if (++names > NAME_LIMIT) throw new Failure(t.lists.services.tooMany(root, NAME_LIMIT));
      if (found.isSymbolicLink()) warn(t.lists.services.link(path));
      else if (found.isDirectory() && depth === DEPTH_LIMIT) warn(t.lists.services.tooDeep(path));
      else if (found.isDirectory()) queue.push({ folder: path, depth: depth + 1 });
      else if (found.isFile() && found.name === 'hostname')
        await readHostname(path).catch((error: unknown) => warn(explainError(error).cause));
    }
  }
  if (onions.size === 0) warn(t.lists.services.none(root));
  return [...onions].sort();
}
