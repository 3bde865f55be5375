import type { EntryView } from '../../shared/lists.ts';
import type { RelayLabel } from '../../shared/relays.ts';
import { entryText, keyOf, type Listed } from './entry.ts';
import { BAD_LISTS } from './layout.ts';

function tally(keys: (string | null)[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) if (key !== null) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

const withParents = (domain: string | null) =>
  domain?.split('.').map((_, index, labels) => labels.slice(index).join('.')) ?? [];

/** Each entry once, with how many relays it names: a typing mistake shows as none. */
export function entryViews(entries: Listed[], relays: RelayLabel[]): EntryView[] {
  const nicknames = new Map(relays.map(({ fingerprint, nickname }) => [fingerprint, nickname]));
  const countries = tally(relays.map(({ country }) => country));
  const verified = tally(relays.map(({ operator }) => operator));
  const claimed = tally(relays.flatMap(({ claimedDomain }) => withParents(claimedDomain)));
  const unchecked = tally(
    relays.map((each) => (each.proof === 'unchecked' ? each.claimedDomain : null)),
  );

  function matches({ list, entry }: Listed): number | null {
    if (relays.length === 0) return null;
    if (entry.kind === 'relay') return nicknames.has(entry.fingerprint) ? 1 : 0;
    if (entry.kind === 'country')
      return countries.size > 0 && entry.code !== '??' ? (countries.get(entry.code) ?? 0) : null;
    if (entry.kind !== 'domain') return null;
    if (BAD_LISTS.includes(list)) return claimed.get(entry.domain) ?? 0;
    return unchecked.has(entry.domain) ? null : (verified.get(entry.domain) ?? 0);
  }

  return [...new Map(entries.map((listed) => [keyOf(listed), listed])).values()].map((listed) => ({
    list: listed.list,
    kind: listed.entry.kind,
    text: entryText(listed.entry),
    note: listed.note?.slice(0, 300) || null,
    nickname:
      listed.entry.kind === 'relay' ? (nicknames.get(listed.entry.fingerprint) ?? null) : null,
    matches: matches(listed),
  }));
}
