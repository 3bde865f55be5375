import { isProvider, type Domain, type User } from './address-parts.ts';
import { ROLE_NAMES, wordSet } from './vocabulary.ts';
import { isSpace, type Word } from './words.ts';

/** Words that come before "at" in a sentence, and are nobody's user name. */
const BEFORE_AT = wordSet(`hosted located based run runs running operated housed rented available
  found reached reachable listed published look looks looking see is are was be am not it us them
  him her you more here there out up online live lives living works working and or but also only
  now visit read learn apply gehostet läuft mehr hébergé`);

/** Nouns that often do too, but could be a user name. */
const NOUNS_BEFORE_AT =
  wordSet(`www domain details information infos instructions source docs policy status
  stats statistics donate donations website webpage homepage site page blog form key keys report
  reports complaints work hosting student researcher professor engineer employee volunteer member`);

/** Words that show that a phrase is a sentence. */
const SENTENCE_WORDS = wordSet(`a an the this that my our your their its of for on in by from with
  is are was am be i we you it more further please see find visit read check get have has about
  run runs running hosted follow join meet all no not some`);

/** Words after which a sentence gives an address. */
const LEAD_INS = wordSet('to at or via is contact mail email me us write');

const ASKS = wordSet(`contact reach find mail email message write visit follow see ping join meet
  support to with about`);

const HOSTERS = wordSet(`hetzner ovh ovhcloud netcup contabo digitalocean linode vultr scaleway
  ionos strato leaseweb buyvm frantech aws amazon azure oracle github gitlab twitter facebook www`);

const isHoster = (domain: string) => HOSTERS.has(domain.slice(0, domain.indexOf('.')));

/** False only where `USER at DOMAIN`, standing alone, needs no closer look. */
export function couldBeProse(user: string, domain: string, dotsDisguised: boolean): boolean {
  return BEFORE_AT.has(user) || isHoster(domain) || !(dotsDisguised || isProvider(domain));
}

const LOOK_BACK = 5;

/** The words before this one, nearest first, back to the last punctuation. */
function phraseBefore(words: Word[], index: number): Word[] {
  let start = index;
  while (start > 0 && index - start < LOOK_BACK && isSpace(words[start]?.before ?? '')) start--;
  return words.slice(start, index).reverse();
}

/** `Robin Quill rq at …` and `Robin robin at …`, but not `Donations welcome at …`. */
function followsAName(user: string, phrase: Word[]): boolean {
  if (phrase.some(({ text }) => SENTENCE_WORDS.has(text))) return false;
  if (phrase.length > 1 && phrase.every(({ capital }) => capital)) return true;
  return (
    (ROLE_NAMES.has(user) && user !== 'relay') || phrase.some(({ text }) => user.includes(text))
  );
}

/** Whether `USER at DOMAIN`, with bare spaces around the "at", is part of a sentence. */
export function readsAsProse(words: Word[], user: User, domain: Domain): boolean {
  const phrase = phraseBefore(words, user.first);
  const previous = phrase[0]?.text ?? '';
  if (BEFORE_AT.has(user.text) || isHoster(domain.text)) return true;
  if (isBracketed(words, user, domain)) return false;
  if (user.text === 'me' && ASKS.has(previous)) return true;
  if (words[domain.last + 1]?.before === '/' || /^(?:the|a)\.com$/.test(domain.text)) return true;

  // Nobody disguises the dot in a sentence, or has a sentence end at a mail provider.
  const noun = NOUNS_BEFORE_AT.has(user.text);
  if (domain.dots === 'disguised' || isProvider(domain.text)) {
    return noun && SENTENCE_WORDS.has(previous);
  }
  if (/[^a-z]/.test(user.text)) return /^\d+$/.test(user.text) && previous !== '';
  if (noun || /^.{4,}(?:[^mr]ed|ing)$/.test(user.text)) return true;
  return previous !== '' && !LEAD_INS.has(previous) && !followsAName(user.text, phrase);
}

/** Whether the user name is a word of a sentence, as in `I do not use …`. */
export function standsInSentence(words: Word[], user: User): boolean {
  const previous = phraseBefore(words, user.first)[0]?.text ?? '';
  const runsOn = SENTENCE_WORDS.has(previous) && !LEAD_INS.has(previous);
  const ordinary = [BEFORE_AT, NOUNS_BEFORE_AT, SENTENCE_WORDS, LEAD_INS, ASKS];
  return ordinary.some((set) => set.has(user.text)) || (runsOn && /^[a-z]+$/.test(user.text));
}

/** `<…>` is where the sample torrc puts the address. */
export function isBracketed(words: Word[], user: User, domain: Domain): boolean {
  const opens = words[user.first]?.before.trimEnd().endsWith('<') ?? false;
  return opens && (words[domain.last]?.after.trimStart().startsWith('>') ?? false);
}
