import { PassThrough, type Transform } from 'node:stream';
import { createGunzip } from 'node:zlib';

export interface BodyEvents {
  /** Each piece, after decompression. */
  piece(chunk: Buffer): void;
  whole(body: Buffer): void;
  tooLarge(): void;
  broken(error: Error): void;
}

/** Where a response's bytes go. `limit` counts after decompression, which stops on reaching it. */
export function collectBody(gzipped: boolean, limit: number, events: BodyEvents): Transform {
  const stream = gzipped ? createGunzip({ chunkSize: 2 ** 16 }) : new PassThrough();
  const chunks: Buffer[] = [];
  let size = 0;
  return stream
    .on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit) {
        stream.destroy();
        events.tooLarge();
        return;
      }
      chunks.push(chunk);
      events.piece(chunk);
    })
    .on('end', () => events.whole(Buffer.concat(chunks)))
    .on('error', (error) => events.broken(error));
}
