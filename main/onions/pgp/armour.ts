import { decodeText } from '../../store/read-text.ts';

const BEGIN_TEXT = '-----BEGIN PGP SIGNED MESSAGE-----';
const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const END_SIGNATURE = '-----END PGP SIGNATURE-----';
const KEY_MARKER = /-----(BEGIN|END) PGP PUBLIC KEY BLOCK-----/;

/** One clear-signed message (RFC 9580, section 7). Nothing in it has been verified. */
export interface ClearSigned {
  /** Exactly the bytes that the signature must cover. Callers read these, and nothing else. */
  text: Buffer;
  signature: Buffer;
  /** It has header lines other than `Hash:`. Headers are not signed. */
  extraHeaders: boolean;
}

/**
 * A file's lines, one character for each byte, because a signature covers bytes in whatever
 * encoding they were written. A UTF-16 file was saved again by an editor, from UTF-8.
 */
function linesOf(file: Buffer): string[] {
  const bytes = file.includes(0) ? fromUtf16(file) : file;
  return bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/\r{0,2}\n|\r/)
    .map(withoutTrailingBlanks);
}

function fromUtf16(file: Buffer): Buffer {
  try {
    return Buffer.from(decodeText(file, ''));
  } catch {
    return file;
  }
}

// A regular expression for this takes quadratic time on a long run of blanks.
function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--;
  return line.slice(0, end);
}

/** Headers hold a colon, and the optional checksum starts with `=`. */
function decodeBody(lines: readonly string[]): Buffer {
  const words = lines.filter((line) => !line.includes(':')).flatMap((line) => line.split(/\s/));
  return Buffer.from(words.join('').split('=', 1).join(), 'base64');
}

export function findClearSigned(file: Buffer): { messages: ClearSigned[]; unsignedText: boolean } {
  const lines = linesOf(file);
  const messages: ClearSigned[] = [];
  let next = 0;
  let unsignedText = false;
  for (;;) {
    const begin = lines.indexOf(BEGIN_TEXT, next);
    const blank = begin < 0 ? -1 : lines.indexOf('', begin);
    const middle = blank < 0 ? -1 : lines.indexOf(BEGIN_SIGNATURE, blank);
    const end = middle < 0 ? -1 : lines.indexOf(END_SIGNATURE, middle);
    unsignedText ||= lines.slice(next, end < 0 ? undefined : begin).some(Boolean);
    if (end < 0) return { messages, unsignedText };

    const text = lines.slice(blank + 1, middle).map((line) => line.replace(/^- /, ''));
    messages.push({
      text: Buffer.from(text.join('\r\n'), 'latin1'),
      signature: decodeBody(lines.slice(middle + 1, end)),
      extraHeaders: lines.slice(begin + 1, blank).some((line) => !/^Hash: [\w, ]+$/.test(line)),
    });
    next = end + 1;
  }
}

/** The packets of each armoured key block, wherever it stands in the text. */
export function findKeyBlocks(file: Buffer): Buffer[] {
  // A key that was copied from a web page may have no-break spaces.
  const parts = linesOf(file)
    .join('\n')
    .replace(/\xc2?\xa0/g, ' ')
    .split(KEY_MARKER);
  return parts.flatMap((part, index) =>
    parts[index - 1] === 'BEGIN' && parts[index + 1] === 'END' ? decodeBody(part.split('\n')) : [],
  );
}
