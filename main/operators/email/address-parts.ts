import { isAtWord, isKnownEnding, PLAIN_ENDINGS, PROVIDERS, SPELT_SIGNS } from './vocabulary.ts';
import { isSpace, type Word } from './words.ts';

// RFC 5321's limits. They also bound the work done for each possible @.
export const USER_LIMIT = 64;
export const DOMAIN_LIMIT = 253;

/** A dot in brackets or between spaces, but not a full stop. */
const DRESSED_DOT =
  /^(?: {1,3}\. {0,3}| {0,3}[[({<_*-]{1,3} ?\. ?[\])}>_*-]{1,3}[ _-]{0,3}|\]\.\[| ?(['/])\.\1 ?)$/;
/** What may stand beside a spelt sign, as in `a (dot) b` and `a-dot-b`. */
const DRESSING = /^[^@,;]{1,6}$/;

interface Link {
  sign: string;
  /** How many words it moves on: two when the sign is a word. */
  length: 1 | 2;
  disguised: boolean;
}

/** What joins the word at `index` to the next part of the same name, going left or right. */
function linkFrom(words: Word[], index: number, step: 1 | -1): Link | null {
  const next = words[index + step];
  if (!next) return null;
  const gap = step === 1 ? next.before : next.after;
  const spelt = SPELT_SIGNS.get(next.text);
  if (spelt && words[index + 2 * step] && isDressed(next, spelt)) {
    return { sign: spelt, length: 2, disguised: true };
  }
  if ((step === 1 ? /^(?:\.|-{1,2})$/ : /^(?:[._+=%'-]|[_-]{2}|\.[_-]|[_-]\.| \+ )$/).test(gap)) {
    return { sign: gap.trim(), length: 1, disguised: false };
  }
  // CIISS users sometimes write `[]` for the domain's dots as well as for the @.
  const isDot = DRESSED_DOT.test(gap) || (step === 1 && gap.trim() === '[]');
  return isDot ? { sign: '.', length: 1, disguised: true } : null;
}

function isDressed({ text, before, after }: Word, sign: string): boolean {
  if (!DRESSING.test(before) || !DRESSING.test(after)) return false;
  // In `a.plus.b` and `check-point.org` the word is part of the name.
  if (/^[._-]$/.test(before) && /^[._-]$/.test(after)) {
    return before === after && sign === '.' && (before !== '.' || text === 'dot');
  }
  return !/^[.-]$/.test(before) && !/^[.-]$/.test(after);
}

export interface User {
  text: string;
  /** The index of its first word. */
  first: number;
}

/** The user name that ends with the word at `last`. */
export function readUser(words: Word[], last: number): User | null {
  let text = words[last]?.text ?? '';
  let first = last;
  for (let link; text.length <= USER_LIMIT && (link = linkFrom(words, first, -1));) {
    first -= link.length;
    text = `${words[first]?.text ?? ''}${link.sign}${text}`;
  }
  return text !== '' && text.length <= USER_LIMIT ? { text, first } : null;
}

export interface Domain {
  text: string;
  /** The indexes of its first and last words. */
  first: number;
  last: number;
  /** `written`: with real dots. `disguised`: with stand-ins. `implied`: a dot was left out. */
  dots: 'written' | 'disguised' | 'implied';
}

function readLinked(words: Word[], first: number): Domain {
  const domain: Domain = { text: words[first]?.text ?? '', first, last: first, dots: 'written' };
  for (let link; domain.text.length <= DOMAIN_LIMIT && (link = linkFrom(words, domain.last, 1));) {
    const label = words[domain.last + link.length]?.text ?? '';
    if (link.disguised && isOver(words, domain, link)) break;
    domain.text += link.sign + label;
    domain.last += link.length;
    if (link.disguised) domain.dots = 'disguised';
  }
  return domain;
}

/** In `ops@site.org . Thanks` and `ops@site.org plus more`, the link is not part of the address. */
function isOver(words: Word[], domain: Domain, link: Link): boolean {
  const ending = endingOf(domain.text);
  const complete = link.length === 1 ? isKnownEnding(ending) : PLAIN_ENDINGS.has(ending);
  if (!complete || ending === domain.text) return false;
  const next = domain.last + link.length;
  const goesOn = isKnownEnding(words[next]?.text ?? '') || linkFrom(words, next, 1)?.disguised;
  return link.sign !== '.' || !goesOn;
}

export const endingOf = (domain: string) => domain.slice(domain.lastIndexOf('.') + 1);

export function isProvider(domain: string): boolean {
  const [name = '', ...ending] = domain.split('.');
  return PROVIDERS.has(name) && ending.length > 0 && ending.every(isKnownEnding);
}

/** `site org`, `site, org` and `site (org)`. */
function withImpliedDot(words: Word[], name: Domain): Domain | null {
  const ending = words[name.last + 1];
  if (!ending || ending.before.length > 3 || /[@:;<>]/.test(ending.before)) return null;
  const endsText = !words[name.last + 2];
  if (!endsText && /^[.@'-]$/.test(ending.after)) return null;

  // Most endings are words too, so they count only where a sentence could hardly have them.
  const endsPhrase = endsText || !isSpace(ending.after);
  const expected = PROVIDERS.has(name.text) || ending.after.trim().startsWith('>');
  const fits = PLAIN_ENDINGS.has(ending.text)
    ? expected || endsPhrase || ending.text === 'com' || ending.text === 'org'
    : expected && endsPhrase && isKnownEnding(ending.text);
  if (!fits) return null;
  return { ...name, text: `${name.text}.${ending.text}`, last: name.last + 1, dots: 'implied' };
}

const MOST_PIECES = 4;

/** The domain that starts with the word at `first`, even if spaces break it: `my site dot org`. */
export function readDomain(words: Word[], first: number): Domain | null {
  let domain = readLinked(words, first);
  if (domain.text.includes('.')) return domain;
  let fallback: Domain | null = null;

  for (let pieces = 1; pieces <= MOST_PIECES; pieces++) {
    const known = PROVIDERS.get(domain.text);
    const implied = pieces === 1 || known !== undefined ? withImpliedDot(words, domain) : null;
    if (implied) return implied;
    if (known) fallback = { ...domain, text: `${domain.text}.${known}`, dots: 'implied' };

    const next = words[domain.last + 1];
    if (!next || !/^(?: {1,4}| - )$/.test(next.before)) break;
    if (isAtWord(next.text)) break;
    const piece = readLinked(words, domain.last + 1);
    domain = { ...piece, first, text: domain.text + next.before.trim() + piece.text };
    if (domain.text.includes('.')) {
      return domain.dots === 'disguised' || isProvider(domain.text) ? domain : fallback;
    }
  }
  return fallback;
}
