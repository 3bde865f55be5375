import { bytesOf, textOf } from '../store/byte-text.ts';

export interface Arguments {
  /** Every argument in order, as written. A path such as `$ID=nick` is found here. */
  words: string[];
  /** The `KEY=value` arguments, unquoted. The first of a repeated key counts. */
  keys: Map<string, string>;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Undoes tor's C-style quoting. Escapes stand for bytes, which need not be UTF-8. */
export function unquote(text: string): string {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  const body = text.slice(1, -1);
  if (!body.includes('\\')) return body;
  const bytes = bytesOf(body)
    .toString('latin1')
    .replace(
      /\\(?:([0-7]{1,3})|x([0-9a-f]{2})|(.))/gis,
      (_, octal?: string, hex?: string, other: string = '') => {
        if (octal) return String.fromCharCode(parseInt(octal, 8));
        return hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[other] ?? other);
      },
    );
  return textOf(Buffer.from(bytes, 'latin1'));
}

/** A quote opens only at the start of an argument or of its value, as tor writes them. */
const ARGUMENT = /(?:\w{1,64}=)?"[^"\\]*(?:\\.[^"\\]*)*"|[^ ]+/gs;

/** Reads `word word KEY=value KEY="quoted value"`, the form of most replies and events. */
export function parseArguments(text: string): Arguments {
  const words = text.match(ARGUMENT) ?? [];
  const keys = new Map<string, string>();
  for (const word of words) {
    const key = /^(\w+)=/.exec(word)?.[1];
    if (key && !keys.has(key)) keys.set(key, unquote(word.slice(key.length + 1)));
  }
  return { words, keys };
}
