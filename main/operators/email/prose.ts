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

function phraseBefore(words: Word[], index: number): string[] {
  const phrase: string[] = [];
  for (let at = index; at > 0 && phrase.length < LOOK_BACK; at--) {
    if (!isSpace(words[at]?.before ?? '')) break;
    phrase.push(words[at - 1]?.text ?? '');
  }
  return phrase;
}

/** Whether `USER at DOMAIN`, with bare spaces around the "at", is part of a sentence. */
export function readsAsProse(words: Word[], user: User, domain: Domain): boolean {
  const phrase = phraseBefore(words, user.first);
  const [previous = ''] = phrase;
  if (BEFORE_AT.has(user.text) || isHoster(domain.text)) return true;
  if (isBracketed(words, user, domain)) return false;
  if (user.text === 'me' && ASKS.has(previous)) return true;
  if (words[domain.last + 1]?.before === '/') return true;

  // Nobody disguises the dot in a sentence, or has a sentence end at a mail provider.
  const noun = NOUNS_BEFORE_AT.has(user.text);
  if (domain.dots === 'disguised' || isProvider(domain.text)) {
    return noun && SENTENCE_WORDS.has(previous);
  }
  if (noun) return true;
  if (/[^a-z]/.test(user.text)) return /^\d+$/.test(user.text) && previous !== '';
  if (ROLE_NAMES.has(user.text) && LEAD_INS.has(previous)) return false;
  if (/^.{4,}(?:[^mr]ed|ing)$/.test(user.text)) return true;
  return !LEAD_INS.has(previous) && phrase.some((word) => SENTENCE_WORDS.has(word));
}

/** `<…>` is where the sample torrc puts the address. */
export function isBracketed(words: Word[], user: User, domain: Domain): boolean {
  const opens = words[user.first]?.before.trimEnd().endsWith('<') ?? false;
  return opens && (words[domain.last]?.after.trimStart().startsWith('>') ?? false);
}

export function isOrdinaryWord(word: string): boolean {
  return [BEFORE_AT, NOUNS_BEFORE_AT, SENTENCE_WORDS, LEAD_INS, ASKS].some((set) => set.has(word));
}
