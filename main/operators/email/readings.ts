import {
  endingOf,
  isProvider,
  readDomain,
  readUser,
  type Domain,
  type User,
} from './address-parts.ts';
import { isBracketed, readsAsProse, standsInSentence } from './prose.ts';
import { AT_WORDS, FAINT_AT_WORDS, isAtWord, isKnownEnding, ROLE_NAMES } from './vocabulary.ts';
import { isSpace, splitWords, type Word } from './words.ts';

/** How plainly something stands for @. The less plainly, the more the rest must look right. */
const SIGNS = ['certain', 'spaced', 'faint'] as const;
type Sign = (typeof SIGNS)[number];

const LONGEST_GAP = 12;
/** For each kind of sign. Real texts have a handful; a hostile one could have thousands. */
const MOST_PLACES = 32;

/** The punctuation between two words, as an @. */
function signInGap(gap: string): Sign | null {
  if (gap === ' ' || gap === '.') return 'faint';
  if (gap.length > LONGEST_GAP) return null;
  if (/\[ ?\]/.test(gap)) return 'certain';
  if (!gap.includes('@')) return /^[_+'-]$|[;:<>]|^[.,] /.test(gap) ? null : 'faint';
  // `see @name.site` and `site/@name` are handles.
  if (/[ /:,([<]@$/.test(gap)) return 'faint';
  return gap.trim() === '@' && gap !== '@' ? 'spaced' : 'certain';
}

function signInWord({ text, before, after }: Word): Sign | null {
  if (!isAtWord(text) && !FAINT_AT_WORDS.has(text)) return null;
  if (before.length > LONGEST_GAP || after.length > LONGEST_GAP) return null;
  if (/[,;]/.test(before + after) || before.includes('@') !== after.includes('@')) return null;
  const bracketed = /[[({<]/.test(before) && /[\])}>]/.test(after);
  if (AT_WORDS.has(text)) return bracketed || /[a-z]/.test(text) ? 'certain' : null;
  if (FAINT_AT_WORDS.has(text)) {
    if (bracketed && (text === 'a' || text === 'et')) return 'certain';
    return isSpace(before) && isSpace(after) ? 'faint' : null;
  }
  // Austria's domains end in `.at`.
  if (before === '.' && after !== '.') return null;
  return /^[ ._-]$|^ +$/.test(before) && /^[ ._:-]+$/.test(after) ? 'spaced' : 'certain';
}

function isCredible(sign: Sign, words: Word[], user: User, domain: Domain): boolean {
  // `@name@site` is a handle, and in `a at b.c@d` the address comes later.
  if (/(?:^|[\s/:,([<])@$/.test(words[user.first]?.before.slice(-2) ?? '')) return false;
  if (/^(?:@|\[\])$/.test(words[domain.last]?.after ?? '')) return false;
  if (sign === 'certain') return true;

  if (domain.dots !== 'disguised' && !isKnownEnding(endingOf(domain.text))) return false;
  if (readsAsProse(words, user, domain)) return false;
  return sign === 'spaced' || needsNoSign(words, user, domain);
}

/** Whether a name and a domain are an address although next to nothing stands for the @. */
function needsNoSign(words: Word[], user: User, domain: Domain): boolean {
  const start = words[domain.first];
  const byRole = ROLE_NAMES.has(user.text.split(/[.-]/)[0] ?? '');
  if (!start || isAtWord(start.text) || FAINT_AT_WORDS.has(start.text)) return false;
  if (standsInSentence(words, user) && !byRole) return false;

  const bracketed = isBracketed(words, user, domain);
  const alone = user.first === 0 && domain.last === words.length - 1;
  const atProvider = isProvider(domain.text) && domain.first !== domain.last;
  // `name.provider.com` could be a host name, unless it stands where the address should.
  if (start.before === '.') return atProvider && !byRole && (bracketed || alone);
  if (atProvider || bracketed) return true;
  // `Name site.org` gives a website. With its dot disguised too, it is hiding from spam.
  if (!alone || (domain.dots === 'written' && isSpace(start.before))) return false;
  if (start.before.includes('@')) return byRole || /\d/.test(user.text);
  return byRole || (domain.dots === 'implied' && /\.(?:com|edu)$/.test(domain.text));
}

export interface Reading {
  user: string;
  domain: string;
}

/** Each way to read an address in the text: the plainest first, then from left to right. */
export function* readings(text: string): Generator<Reading> {
  const words = splitWords(text);
  const places: Record<Sign, { userEnd: number; domainStart: number }[]> = {
    certain: [],
    spaced: [],
    faint: [],
  };
  words.forEach((word, index) => {
    if (index === 0) return;
    const spelt = index + 1 < words.length ? signInWord(word) : null;
    if (spelt) places[spelt].push({ userEnd: index - 1, domainStart: index + 1 });
    // The signs around the word in `ops [@at@] site` are its dressing.
    const dressing = spelt === 'certain' || places.certain.at(-1)?.domainStart === index;
    const written = dressing ? null : signInGap(word.before);
    if (written) places[written].push({ userEnd: index - 1, domainStart: index });
  });

  for (const sign of SIGNS) {
    for (const { userEnd, domainStart } of places[sign].slice(0, MOST_PLACES)) {
      const domain = readDomain(words, domainStart);
      const user = domain && readUser(words, userEnd);
      if (!user || !isCredible(sign, words, user, domain)) continue;
      const tail =
        /^(?:[_-]{1,2}(?=@$|\[\]$)|_(?= ?[([]$))/.exec(words[userEnd]?.after ?? '')?.[0] ?? '';
      yield { user: user.text + tail, domain: domain.text };
    }
  }
}
