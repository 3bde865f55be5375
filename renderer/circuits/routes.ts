import type { Circuit, Hop, Stream } from '../../shared/circuits.ts';

/** What the user thinks of as one route: a circuit, or the legs of a conflux set. */
export interface Route {
  /** The circuit that speaks for it: the one that names a site, or else the oldest. */
  first: Circuit;
  circuitIds: string[];
  /** The hops before `shared`; more than one list only for conflux. */
  legs: Hop[][];
  /** The exit at which the legs meet. */
  shared: Hop | null;
  streams: Stream[];
  built: boolean;
  onExcludedExit: boolean;
}

export interface Site {
  name: string | null;
  routes: Route[];
}

function groupBy<Item, Key>(
  items: Item[],
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const exitOf = ({ hops }: Circuit) => hops.find(({ role }) => role === 'exit');

function toRoute(circuits: [Circuit, ...Circuit[]]): Route {
  const [first] = circuits;
  const shared = circuits.length > 1 ? (exitOf(first) ?? null) : null;
  const streams = new Map(circuits.flatMap((each) => each.streams).map((each) => [each.id, each]));
  return {
    first: circuits.find(({ site }) => site !== null) ?? first,
    circuitIds: circuits.map(({ id }) => id),
    legs: circuits.map(({ hops }) => (shared ? hops.slice(0, -1) : hops)),
    shared,
    streams: [...streams.values()],
    built: circuits.every(({ status }) => status === 'BUILT'),
    onExcludedExit: circuits.some(({ onExcludedExit }) => onExcludedExit),
  };
}

/** Oldest first. A conflux leg joins its set only once it has reached the set's exit. */
function toRoutes(circuits: Circuit[]): Route[] {
  const oldestFirst = circuits.toSorted((a, b) => Number(a.id) - Number(b.id));
  const sets = groupBy(oldestFirst, (circuit) => {
    const exit = exitOf(circuit);
    return circuit.confluxId && exit ? `${circuit.confluxId} ${exit.fingerprint}` : circuit.id;
  });
  return [...sets.values()].map(toRoute);
}

export function arrangeCircuits(circuits: Circuit[]) {
  const routes = toRoutes(circuits);
  const ofKind = (...kinds: Circuit['kind'][]) =>
    routes.filter(({ first }) => kinds.includes(first.kind));
  const bySite = groupBy(ofKind('exit', 'onion'), ({ first }) => first.site);
  return {
    /** The newest site first. A further route for a site moves nothing under the pointer. */
    sites: [...bySite].map(([name, siteRoutes]): Site => ({ name, routes: siteRoutes })).reverse(),
    housekeeping: ofKind('housekeeping'),
    winnow: ofKind('winnow'),
    /** Whatever tor calls it, a first hop sees the user's address. */
    guards: [...new Set(circuits.flatMap(({ hops }) => hops[0]?.fingerprint ?? []))].sort(),
  };
}
