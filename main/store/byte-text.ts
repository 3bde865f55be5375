import { isUtf8 } from 'node:buffer';

// Tor's paths are bytes in no known encoding. Each byte that is not part of a UTF-8 character is
// kept as the lone surrogate U+DC00 + byte (as in PEP 383), which no real text holds.
const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

export const hasStrayBytes = (text: string): boolean => STRAY_BYTE.test(text);

/** Reads UTF-8, and keeps whatever else there is for `bytesOf` to give back. */
export function textOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let from = 0;
  for (let at = 0; at < bytes.length;) {
    const first = bytes.readUInt8(at);
    const length = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    if (first < 0x80 || (length > 1 && isUtf8(bytes.subarray(at, at + length)))) {
      at += length;
    } else {
      text += bytes.toString('utf8', from, at) + String.fromCharCode(STRAY_BASE + first);
      from = ++at;
    }
  }
  return text + bytes.toString('utf8', from);
}

export function bytesOf(text: string): Buffer {
  const pieces = text
    .split(STRAY_BYTE)
    .map((piece, index) =>
      index % 2 ? Buffer.of(piece.charCodeAt(0) - STRAY_BASE) : Buffer.from(piece),
    );
  return Buffer.concat(pieces);
}
