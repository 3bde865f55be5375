import { createReadStream } from 'node:fs';
import { t } from '../../shared/messages/index.ts';
import { errorCode, errorText, Failure } from '../../shared/problem.ts';

/** Reads at most `limit` bytes of a file, pipe or device, and refuses a longer one. */
export async function readBytes(path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: limit })) chunks.push(chunk as Buffer);
  } catch (error) {
    throw new Failure(t.files.unreadable(path, errorCode(error) ?? errorText(error)), {
      cause: error,
    });
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > limit) throw new Failure(t.files.tooLarge(path, limit));
  return bytes;
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Text as any editor saves it (UTF-8 or UTF-16, a BOM or none, any line ends), with `\n` ends. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes('\0')) throw new Failure(t.files.notText(name));
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

/** The one way to read a file that a user typed or saved. */
export async function readText(path: string, limit: number): Promise<string> {
  return decodeText(await readBytes(path, limit), path);
}

/** For `catch`: turns a missing file into `null`. */
export function nullIfMissing(error: unknown): null {
  if (error instanceof Failure && error.problem.code === 'file-missing') return null;
  throw error;
}

/** Opening one reaches another computer outside Tor, so a control port may not name it. */
export const isNetworkShare = (path: string): boolean => /^[\\/]{2}/.test(path);
