import type { Finding } from '../../../shared/checkup.ts';
import { fingerprintInList, NodeSet, splitNodeList } from '../../tor/node-set.ts';
import { finding } from '../finding.ts';
import type { Setting, Settings } from './settings.ts';

export const NODE_OPTIONS = [
  'ExcludeNodes',
  'ExcludeExitNodes',
  'ExitNodes',
  'EntryNodes',
  'MiddleNodes',
  'HSLayer2Nodes',
  'HSLayer3Nodes',
] as const;
export type NodeOption = (typeof NODE_OPTIONS)[number];

const COUNTRY = /^\{..\}/;

/** In one spelling, so that equal entries compare equal. Tor reads only the start of `{a} {b}`. */
function canonical(entry: string): string {
  return fingerprintInList(entry) ?? (COUNTRY.exec(entry)?.[0] ?? entry).toLowerCase();
}

/** The entries of all of the option's lines, which tor joins. */
export function entriesOf(settings: Settings, option: NodeOption): string[] {
  const written = settings.all(option).flatMap(({ value }) => splitNodeList(value));
  return [...new Set(written.map(canonical))];
}

/** Codes of tor's GeoIP data that are not countries. */
const REGIONS = new Set(['??', 'a1', 'a2', 'ap', 'eu']);
let countryNames: Intl.DisplayNames | undefined;

function isCountry(code: string): boolean {
  countryNames ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  // Intl takes UK for GB, but tor's data does not.
  if (code === 'uk' || code === 'zz' || !/^[a-z]{2}$/.test(code)) return false;
  return countryNames.of(code.toUpperCase()) !== undefined;
}

/** A `\` too many pulls the next line in, and that may be secret: only the first word is shown. */
function firstWord(entry: string): string {
  const word = /^\S{0,48}/.exec(entry)?.[0] ?? '';
  return word === entry ? word : `${word}…`;
}

/** Mistakes that show in one line of a list by itself. */
export function* lineFindings(setting: Setting): Generator<Finding> {
  const { option, value } = setting;
  const written = splitNodeList(value);
  const set = new NodeSet(written.map(canonical));
  if (set.malformed.length > 0) {
    const asWritten = new Map(written.map((entry) => [entry.toLowerCase(), entry]));
    const entries = set.malformed.map((entry) => firstWord(asWritten.get(entry) ?? entry));
    yield finding('error', setting, 'node-malformed', option, entries);
  }
  const runOn = written.find((entry) => COUNTRY.test(entry) && entry.length > 4);
  if (runOn) yield finding('error', setting, 'node-missing-comma', option, runOn.slice(0, 4));

  const unknown = [...set.countries].filter((code) => !REGIONS.has(code) && !isCountry(code));
  if (unknown.length > 0) {
    const codes = unknown.map((code) => `{${code}}`);
    yield finding('warning', setting, 'node-unknown-country', option, codes);
  }
  const names = [...set.nicknames];
  const bare = names.filter((name) => name.length === 2 && isCountry(name));
  if (bare.length > 0)
    yield finding('warning', setting, 'node-country-without-braces', option, bare);
  else if (names.length > 0) yield finding('note', setting, 'node-nickname', option, names);
}
