import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { t } from '../../shared/messages/index.ts';
import type { OnionAddress } from '../../shared/onions.ts';
import { errorCode, errorText, Failure } from '../../shared/problem.ts';
import { readOnionAddress } from '../onions/address.ts';

const SIZE_LIMIT = 2 ** 31;
const ONION_LIMIT = 100;
/** Both of tor's warnings in hs_client.c start so. It leaves `.onion` off the address. */
const WARNING = /Every introduction point for service "?(\[scrubbed\]|[a-z2-7]{56})/gi;
const LONGEST_MATCH = 100;

/** The onion sites that tor could not reach, by its log. Memory does not grow with the log. */
export async function onionsInLog(path: string, warn: (text: string) => void) {
  const latest = new Set<string>();
  let scrubbed = 0;
  let dropped = 0;
  let carried = '';
  for await (const piece of piecesOf(path)) {
    const text = carried + piece;
    let end = 0;
    for (const match of text.matchAll(WARNING)) {
      const name = (match[1] ?? '').toLowerCase();
      end = match.index + match[0].length;
      latest.delete(name);
      if (name === '[scrubbed]') scrubbed++;
      else latest.add(name);
      const [oldest = ''] = latest;
      if (latest.size > ONION_LIMIT && latest.delete(oldest)) dropped++;
    }
    carried = text.slice(Math.max(end, text.length - LONGEST_MATCH));
  }
  if (scrubbed > 0) warn(t.lists.log.scrubbed(path, scrubbed));
  if (dropped > 0) warn(t.lists.log.tooMany(path, ONION_LIMIT));

  return [...latest].flatMap((name): OnionAddress[] => {
    const reading = readOnionAddress(name);
    if ('address' in reading) return [reading.address];
    warn(t.lists.log.badAddress(path, name));
    return [];
  });
}

async function* piecesOf(path: string): AsyncGenerator<string> {
  const tooLarge = new Failure(t.files.tooLarge(path, SIZE_LIMIT));
  try {
    if ((await stat(path)).size > SIZE_LIMIT) throw tooLarge;
    let stream: Readable = createReadStream(path);
    // Errors reach the loop below through the last stream.
    if (path.endsWith('.gz')) stream = pipeline(stream, createGunzip(), () => undefined);
    let size = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > SIZE_LIMIT) throw tooLarge;
      // What is sought is ASCII, so dropping zero bytes is all that UTF-16 needs.
      yield chunk.toString('latin1').replace(/\0+/g, '');
    }
  } catch (error) {
    if (error === tooLarge) throw error;
    const code = errorCode(error) ?? errorText(error);
    throw new Failure(t.files.unreadable(path, code), { cause: error });
  }
}
