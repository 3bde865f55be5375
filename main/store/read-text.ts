import { createReadStream } from 'node:fs';
import { t } from '../../shared/messages/index.ts';
import { errorCode, errorText, Failure } from '../../shared/problem.ts';
import { textOf } from './byte-text.ts';
import { localPath, systemPath } from './system-path.ts';

/** Reads at most `limit` bytes of a file, pipe or device, and refuses a longer one. */
export async function readBytes(path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    const stream = createReadStream(await systemPath(path), { end: limit });
    for await (const chunk of stream) chunks.push(chunk as Buffer);
  } catch (error) {
    throw new Failure(
      t.files.unreadable(await localPath(path), errorCode(error) ?? errorText(error)),
      {
        cause: error,
      },
    );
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
  return withPlainEnds(new TextDecoder(encodingOf(bytes)).decode(bytes), name);
}

/** The same for a torrc, where a path must keep its bytes even if they are not UTF-8. */
export function decodeKeepingBytes(bytes: Buffer, name: string): string {
  if (encodingOf(bytes) !== 'utf-8') return decodeText(bytes, name);
  return withPlainEnds(textOf(bytes).replace(/^\ufeff/, ''), name);
}

function withPlainEnds(text: string, name: string): string {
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

export { isNetworkShare } from './system-path.ts';
