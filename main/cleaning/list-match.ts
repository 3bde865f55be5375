import type { SurveyedRelay } from '../operators/surveyed-relay.ts';
import { NodeSet } from '../tor/node-set.ts';
import type { ListEntry, UserLists } from './user-lists.ts';

/** `domain` is the verified one for an allow list, and the claimed one for a block list. */
export type ListMatch = (relay: SurveyedRelay, domain: string | null) => boolean;

function asNodeListEntry(entry: ListEntry): string[] {
  if (entry.kind === 'relay') return [entry.fingerprint];
  if (entry.kind === 'country') return [`{${entry.code}}`];
  return entry.kind === 'addresses' ? [entry.range] : [];
}

/** Shared hosts hand out subdomains, so only a block list reaches down to them. */
export function listMatch(
  entries: readonly ListEntry[],
  { subdomains }: { subdomains: boolean },
): ListMatch {
  if (entries.length === 0) return () => false;
  const nodes = new NodeSet(entries.flatMap(asNodeListEntry));
  const domains = new Set(
    entries.flatMap((entry) => (entry.kind === 'domain' ? entry.domain : [])),
  );
  const listed = (domain: string): boolean =>
    domains.has(domain) ||
    (subdomains && domain.includes('.') && listed(domain.slice(domain.indexOf('.') + 1)));
  return (relay, domain) => nodes.has(relay) || (domain !== null && listed(domain));
}

function entriesOf({ allow, spare, block, blockAsExit, blockInScope }: UserLists): ListEntry[] {
  return [allow, spare, block, blockAsExit, blockInScope].flat();
}

export function listsNameCountries(lists: UserLists): boolean {
  return entriesOf(lists).some((entry) => entry.kind === 'country');
}

/** These entries mean nothing until proofs have been checked. */
export function listsNeedProofs({ allow, spare, trustedOperators }: UserLists): boolean {
  return trustedOperators !== null || [...allow, ...spare].some((entry) => entry.kind === 'domain');
}
