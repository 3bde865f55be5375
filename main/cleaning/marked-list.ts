import type { Fingerprint } from '../../shared/fingerprint.ts';
import { splitNodeList } from '../tor/node-set.ts';

// Tor Browser can save a node list into its torrc, where it outlives Winnow and its journal. So
// Winnow's part of a list carries its own mark: its first entry stands twice at the start and once
// more at the end, as in `own,own,$A,$A,$B,$C,$A`. Tor keeps the repeats and reads them as a set.

const OUR_SPELLING = /^\$[0-9A-F]{40}$/;

export interface SplitList {
  /** The user's entries, as tor would print them alone. */
  own: string;
  ours: Fingerprint[];
}

export function joinList({ own, ours }: SplitList): string {
  const [first] = ours;
  if (!first) return own;
  return `${own && `${own},`}$${first},$${ours.join(',$')},$${first}`;
}

/** Takes Winnow's marked entries out of a list, wherever in it they stand. */
export function splitList(value: string): SplitList {
  const entries = splitNodeList(value);
  const ours = new Set<Fingerprint>();
  const own: string[] = [];
  let markEnd = -1;
  for (const [at, entry] of entries.entries()) {
    const plausible = OUR_SPELLING.test(entry);
    if (at > markEnd && plausible && entries[at + 1] === entry)
      markEnd = entries.indexOf(entry, at + 2);
    if (at <= markEnd && plausible) ours.add(entry.slice(1) as Fingerprint);
    else own.push(entry);
  }
  return { own: own.join(','), ours: [...ours] };
}
