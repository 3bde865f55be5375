import type { Problem } from '../../problem.ts';
import { listsScreen } from './lists-screen.ts';

const SHOWN_MISTAKES = 5;

/** What is wrong at one place in a file. Each is a whole sentence. */
const mistake = {
  notAnEntry: (text: string) =>
    `“${text}” is not a relay fingerprint, a domain, a country such as {de}, or an IP address.`,
  tooLong: (limit: number) => `An entry may have at most ${limit} characters.`,
  fingerprintLength: (text: string, digits: number) =>
    `“${text}” has ${digits} digits, and a fingerprint has 40.`,
  fingerprintLetters: (text: string) =>
    `“${text}” is not a fingerprint, which has 40 digits from 0 to 9 and A to F.`,
  unknownCountry: (text: string) =>
    `“${text}” is not a country. Use its two-letter code, such as {de}.`,
  badRange: (text: string) =>
    `“${text}” is not an address range, such as 192.0.2.0/24 or 2001:db8::/32.`,
  badOnion: (text: string, cause: string) => `“${text}”: ${cause}`,
  onionMisplaced: (text: string) =>
    `“${text}” is an onion site. Those can only be kept reachable (GoodNodes: Onions).`,
  notADomain: (text: string) => `“${text}” is not a domain, such as example.org.`,
  notAList: 'Expected a list here, with one “- entry” on each line.',
  notSections: (key: string, example: string) =>
    `Expected named sections under ${key}, such as “${example}:”.`,
  syntax: (detail: string) =>
    `This is not valid YAML (${detail}). Indent with spaces, and put quotes around an entry that starts with [ or holds several countries.`,
  tooDeep: (limit: number) => `The file is nested more than ${limit} levels deep.`,
  tooManyParts: 'The file holds too much. The limit is about 40,000 entries.',
  tooManyAliases: (limit: number) => `The file has more than ${limit} YAML aliases.`,
  unknownAlias: (name: string) => `*${name} is a YAML alias, and no &${name} comes before it.`,
  badVersion: 'Version must be a whole number, such as 1.',
  trustDepth: (text: string) =>
    `“${text}”: only depth 0 is supported. Winnow does not follow whom an operator trusts.`,
};

const flags = {
  goodNodes: 'YAML list of relays and onion sites to keep (GoodNodes)',
  badNodes: 'YAML list of relays to exclude (BadNodes)',
  badSections: 'Use only these sub-sections of the block list (default: all)',
  trustConfig: 'Keep only exits verified for the operators in this file of domain:0 lines',
  whiteOnions: 'Onion sites to keep reachable, separated by commas',
  hsDir: 'Also the onion site in each hostname file below this folder',
  noticeLog: 'Also the onion sites that this log of tor’s says it could not reach',
  torrcOutput: 'Write the plan as torrc lines',
  goodContacts: 'Write the verified relays’ contact fields as YAML',
  badContacts: 'The same for relays whose proof failed or could not be reached',
  wellknownOutput: 'Save the fetched proof files here, by domain',
  relaysOutput: 'Write the relays as JSON, with Onionoo’s field names',
};

const services = {
  badHostname: (path: string) => `${path} holds no version 3 onion address, so it was skipped.`,
  link: (path: string) => `${path} is a symbolic link, so it was skipped.`,
  tooDeep: (path: string) => `${path} is too many folders down, so it was skipped.`,
  none: (path: string) => `No onion address was found in a hostname file below ${path}.`,
  tooMany: (path: string, limit: number): Problem => ({
    code: 'file-too-large',
    cause: `There are more than ${limit} files below ${path}.`,
    next: 'Give --hs_dir the folder that holds your onion services, such as /var/lib/tor.',
  }),
};

const log = {
  scrubbed: (path: string, count: number) =>
    `In ${path}, ${count === 1 ? 'one warning names' : `${count} warnings name`} an onion site only as [scrubbed]: tor hides addresses in its log (SafeLogging). Name the site with --white_onions. SafeLogging 0 would show it, but puts the sites that you visit on disk.`,
  tooMany: (path: string, limit: number) =>
    `${path} names more than ${limit} onion sites. Only the latest ${limit} are kept reachable.`,
  badAddress: (path: string, name: string) =>
    `${path} names ${name}, which is not a valid onion address, so it was skipped.`,
};

export const lists = {
  screen: listsScreen,
  mistake,
  flags,
  services,
  log,
  at: (name: string, line: number, text: string) => `${name}, line ${line}: ${text}`,
  broken: (mistakes: string[]): Problem => ({
    code: 'list-broken',
    cause: [
      ...mistakes.slice(0, SHOWN_MISTAKES),
      ...(mistakes.length > SHOWN_MISTAKES ? ['More mistakes follow.'] : []),
    ].join(' '),
    next: 'Nothing was changed. Correct the file, then try again.',
  }),
  badEntry: (cause: string): Problem => ({
    code: 'list-entry',
    cause,
    next: 'Check it for typing mistakes.',
  }),
  notLists: (name: string): Problem => ({
    code: 'list-broken',
    cause: `${name} has neither a GoodNodes nor a BadNodes section.`,
    next: 'Nothing was changed. Check that it is the right file, and how those words are spelt.',
  }),
  unknownKey: (key: string, known: string[]) =>
    `“${key}” is not a section that Winnow knows here, so nothing in it is used. It knows ${known.join(', ')}.`,
  retiredOnion: (text: string) => `${text} is a version 2 onion address, which tor cannot reach.`,
  unknownSection: (name: string, known: string[]) =>
    `--bad_sections names “${name}”, and the block list has no such section. It has ${known.join(', ') || 'none'}.`,
  noSection: (cause: string): Problem => ({
    code: 'list-section',
    cause,
    next: 'Nothing was changed. Correct the name, or leave the flag out to use every section.',
  }),
  emptyFile: (name: string) => `${name} is empty, so it lists nothing.`,
  trustsNobody: (name: string) => `${name} names no operator, so no exit is trusted.`,

  badWhiteOnion: (text: string, { cause, next }: Problem): Problem => ({
    code: 'usage',
    cause: `--white_onions ${text.slice(0, 100)}: ${cause}`,
    next,
  }),
  samePath: (output: string, other: string, path: string): Problem => ({
    code: 'usage',
    cause: `--${output} would overwrite ${path}, which is also given to --${other}.`,
    next: 'Give each output a file of its own.',
  }),
  nothingToImport: (name: string): Problem => ({
    code: 'list-empty',
    cause: `${name} has no entries.`,
    next: 'Check that it is the right file.',
  }),
  noSurvey: {
    code: 'no-survey',
    cause: 'Winnow has not looked at the Tor network yet.',
    next: 'Go to Home, wait until the levels show their cost, then try again.',
  } satisfies Problem,
  noPlan: {
    code: 'no-plan',
    cause: 'Winnow is off, so there are no settings to save.',
    next: 'Apply a level on Home, then try again.',
  } satisfies Problem,
  torrcHeader: (date: string) => [
    `Written by Winnow on ${date}. Relays come and go, so write it again daily.`,
    'These lines replace earlier ones for the same options, and include your own entries.',
    'An entry is repeated on purpose: that is how Winnow recognises its lists.',
  ],

  fileHeader: 'Winnow’s lists. You can edit this file; keep its last line.',
  usingSpare: (path: string) =>
    `${path} has been cut short, so Winnow is using the copy from its last save. To empty the lists, delete the file.`,
  endMissing: (path: string) =>
    `${path} has lost its last line, so entries may be missing. Please check it.`,
  editByHand: (path: string): Problem => ({
    code: 'list-intricate',
    cause: `Winnow cannot make this change to ${path} without changing other entries too.`,
    next: 'Nothing was changed. Edit the file by hand, or write out its YAML aliases in full.',
  }),
  keepsChanging: (path: string): Problem => ({
    code: 'busy',
    cause: `Another program keeps changing ${path}.`,
    next: 'Nothing was changed. Try again when it has finished.',
  }),
};
