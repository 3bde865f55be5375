/** The words that people use around addresses. Data for the reader, not text for users. */

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words for @ that mean nothing else. */
export const AT_WORDS =
  wordSet(`a7 4t 47 att attt atttt aat aatt atatata notat atsign atsignhere atsymbol arobase arrobase
  arroba chiocciola apenstaartje klammeraffe snabel malpa sobaka ät ätt`);

/** Words for @ that also turn up in sentences. */
export const PROSE_AT_WORDS = wordSet('at auf bei chez');

/** Words that stand for @ only where an address is expected. */
export const FAINT_AT_WORDS = wordSet('a o x 4 et of on with');

export const SPELT_SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '.': 'dot d0t d07 do7 dott doot blot singledot dt point punkt period punto ponto punt piste kropka tochka',
    '-': 'dash minus hyphen',
    '+': 'plus',
    _: 'underscore',
  }).flatMap(([sign, words]) => words.split(' ').map((word) => [word, sign] as const)),
);

/** Endings that are plain even with no dot before them, as in `ops at site org`. */
export const PLAIN_ENDINGS = wordSet(`com org net edu gov xyz io de ch fr nl eu uk ca se fi dk cz
  pl ru ro hu nz au jp br cc biz example`);

const GENERIC_ENDINGS = wordSet(`info name pro email dev app tech site online space club cloud
  network systems page link live life world zone host top one icu ninja rocks wtf lol fun moe cat
  social digital ovh onion i2p test`);

export function isAtWord(word: string): boolean {
  return AT_WORDS.has(word) || PROSE_AT_WORDS.has(word);
}

export function isKnownEnding(word: string): boolean {
  return PLAIN_ENDINGS.has(word) || GENERIC_ENDINGS.has(word) || /^[a-z]{2}$/.test(word);
}

/** Mail providers, with the ending that goes without saying, where there is one. */
export const PROVIDERS: ReadonlyMap<string, string | null> = new Map([
  ...`gmail.com googlemail.com protonmail.com proton.me pm.me tutanota.com tutamail.com riseup.net
    disroot.org onionmail.org mailfence.com privatemail.com fastmail.com icloud.com hotmail.com`
    .split(/\s+/)
    .map((domain) => domain.split('.') as [string, string]),
  ...'tuta gmx posteo yahoo outlook yandex aol zoho runbox mailbox duck keemail'
    .split(' ')
    .map((name) => [name, null] as const),
]);

export const ROLE_NAMES = wordSet(`tor admin abuse contact info mail ops operator relay noc root
  support hostmaster webmaster postmaster sysadmin security hello`);
