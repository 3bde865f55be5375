import { t } from '../../shared/messages/index.ts';

const PLAIN_VALUE = /^[\w$~=,.:/*?{}[\] -]*$/;

/** In quotes and as `\xNN`, a value can neither end its line nor start a comment. */
function torrcValue(value: string): string {
  if (PLAIN_VALUE.test(value)) return value;
  const escape = (byte: number) => `\\x${byte.toString(16).padStart(2, '0')}`;
  const safe = (text: string) =>
    PLAIN_VALUE.test(text) ? text : Array.from(Buffer.from(text), escape).join('');
  return `"${Array.from(value, safe).join('')}"`;
}

/** Values keep their order and repeats: a repeated entry is how Winnow knows its own lists. */
export function torrcText(settings: Record<string, string>, now: Date): string {
  const comments = t.lists.torrcHeader(now.toISOString().slice(0, 10));
  const lines = Object.entries(settings)
    .filter(([, value]) => value !== '')
    .map(([option, value]) => `${option} ${torrcValue(value)}`);
  return [...comments.map((line) => `# ${line}`), ...lines, ''].join('\n');
}
