import { isAbsolute, join, parse, sep } from 'node:path';
import { namesIn } from '../../store/system-path.ts';

const WINDOWS = process.platform === 'win32';
const WILDCARD = WINDOWS ? /[*?]/ : /(?<!\\)[*?]/;

/** As in tor, `[…]` counts only in a path that also has a `*` or `?`. */
export const hasGlob = (path: string): boolean => WILDCARD.test(path);

type Token = '*' | ((character: string) => boolean);

function inClass(body: string): Token {
  const negated = /^[!^]/.test(body);
  const ranges = [...body.slice(Number(negated)).matchAll(/(.)(?:-(.))?/gs)];
  return (character) =>
    ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== negated;
}

function tokensOf(pattern: string): Token[] {
  return [...pattern.matchAll(/\[([!^]?.[^\]]{0,255})\]|\\?./gs)].map(([written, body]) => {
    if (body !== undefined) return inClass(body);
    if (written === '*') return written;
    return (character) => written === '?' || character === written.at(-1);
  });
}

/** Goes back only to the last `*`, so no pattern takes exponential time. */
function matches(tokens: readonly Token[], name: string): boolean {
  let next = 0;
  let retry: { token: number; at: number } | null = null;
  for (let at = 0; at < name.length;) {
    const token = tokens[next];
    if (token === '*') retry = { token: ++next, at };
    else if (token?.(name.charAt(at))) [next, at] = [next + 1, at + 1];
    else if (retry) [next, at] = [retry.token, ++retry.at];
    else return false;
  }
  return tokens.slice(next).every((token) => token === '*');
}

/** The paths that match, sorted; `null` if there are more than `limit` at any depth. */
export async function expandGlob(pattern: string, limit: number): Promise<string[] | null> {
  const root = isAbsolute(pattern) ? parse(pattern).root : '';
  const parts = pattern.slice(root.length).split(WINDOWS ? /[\\/]/ : sep);
  let paths = [root];
  for (const part of parts.filter(Boolean)) {
    if (!/[*?[\\]/.test(part)) {
      paths = paths.map((path) => join(path, part));
      continue;
    }
    const tokens = tokensOf(part);
    const found: string[] = [];
    for (const folder of paths) {
      for (const name of await namesIn(folder || '.').catch(() => [])) {
        const visible = part.startsWith('.') || !name.startsWith('.');
        if (visible && matches(tokens, name)) found.push(join(folder, name));
      }
      if (found.length > limit) return null;
    }
    paths = found;
  }
  return paths.sort();
}
