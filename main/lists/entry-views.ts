import type { EntryView } from '../../shared/lists.ts';
import type { RelayLabel } from '../../shared/relays.ts';
import { atOnce, eachInSteps, mapInSteps, type Steps } from '../../shared/steps.ts';
import { entryText, keyOf, type Listed } from './entry.ts';
import { BAD_LISTS } from './layout.ts';

function count(counts: Map<string, number>, key: string | null): void {
  if (key !== null) counts.set(key, (counts.get(key) ?? 0) + 1);
}

const withParents = (domain: string | null) =>
  domain?.split('.').map((_, index, labels) => labels.slice(index).join('.')) ?? [];

/** Each entry once, with how many relays it names: a typing mistake shows as none. */
export function* entryViewsInSteps(entries: Listed[], relays: RelayLabel[]): Steps<EntryView[]> {
  const nicknames = new Map<string, string>();
  const countries = new Map<string, number>();
  const verified = new Map<string, number>();
  const claimed = new Map<string, number>();
  const unchecked = new Set<string | null>();
  yield* eachInSteps(relays, (relay) => {
    nicknames.set(relay.fingerprint, relay.nickname);
    count(countries, relay.country);
    count(verified, relay.operator);
    for (const domain of withParents(relay.claimedDomain)) count(claimed, domain);
    if (relay.proof === 'unchecked') unchecked.add(relay.claimedDomain);
  });

  function matches({ list, entry }: Listed): number | null {
    if (relays.length === 0) return null;
    if (entry.kind === 'relay') return nicknames.has(entry.fingerprint) ? 1 : 0;
    if (entry.kind === 'country')
      return countries.size > 0 && entry.code !== '??' ? (countries.get(entry.code) ?? 0) : null;
    if (entry.kind !== 'domain') return null;
    if (BAD_LISTS.includes(list)) return claimed.get(entry.domain) ?? 0;
    return unchecked.has(entry.domain) ? null : (verified.get(entry.domain) ?? 0);
  }

  const distinct = new Map<string, Listed>();
  yield* eachInSteps(entries, (listed) => distinct.set(keyOf(listed), listed));
  return yield* mapInSteps(distinct.values(), (listed) => ({
    list: listed.list,
    kind: listed.entry.kind,
    text: entryText(listed.entry),
    note: listed.note?.slice(0, 300) || null,
    nickname:
      listed.entry.kind === 'relay' ? (nicknames.get(listed.entry.fingerprint) ?? null) : null,
    matches: matches(listed),
  }));
}

export const entryViews = (entries: Listed[], relays: RelayLabel[]): EntryView[] =>
  atOnce(entryViewsInSteps(entries, relays));
