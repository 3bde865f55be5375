import type { Weights } from '../tor/consensus.ts';
import type { Relay } from '../tor/relay.ts';

export type Position = 'guard' | 'middle' | 'exit';

/** Its policy lets traffic out, with or without the Exit flag. */
export function isExit(relay: Relay): boolean {
  return relay.flags.includes('Exit') || relay.descriptor?.allowsExit === true;
}

export function canServe(relay: Relay, position: Position): boolean {
  if (position === 'guard') return relay.flags.includes('Guard');
  if (position === 'middle') return true;
  return isExit(relay) && !relay.flags.includes('BadExit') && !relay.flags.includes('MiddleOnly');
}

const NAMES = {
  guard: { both: 'Wgd', guard: 'Wgg', exit: 'Wge', neither: 'Wgm' },
  middle: { both: 'Wmd', guard: 'Wmg', exit: 'Wme', neither: 'Wmm' },
  exit: { both: 'Wed', guard: 'Weg', exit: 'Wee', neither: 'Wem' },
};

/** How strongly tor favours a relay for a position (path-spec 2.2). */
export function weightOf(relay: Relay, position: Position, weights: Weights): number {
  if (!canServe(relay, position)) return 0;
  const guard = relay.flags.includes('Guard');
  const exit = relay.flags.includes('Exit') && !relay.flags.includes('BadExit');
  const kind = guard ? (exit ? 'both' : 'guard') : exit ? 'exit' : 'neither';
  return relay.bandwidth * (weights[NAMES[position][kind]] ?? 1);
}

/** Each relay's chance of being picked for a position. With no weights, tor picks evenly. */
export function sharesOf(relays: readonly Relay[], position: Position, weights: Weights): number[] {
  let parts = relays.map((relay) => weightOf(relay, position, weights));
  if (!parts.some(Boolean)) parts = relays.map((relay) => Number(canServe(relay, position)));
  const total = parts.reduce((sum, part) => sum + part, 0);
  return parts.map((part) => part && part / total);
}
