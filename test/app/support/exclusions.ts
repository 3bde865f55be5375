import { allowsExiting, passesLevel } from '../../network/index.ts';

/** What tor itself says that it excludes as exits, sorted. */
export async function excludedExits(client) {
  const [line] = await client.command('GETCONF ExcludeExitNodes');
  return [...new Set(line.match(/[0-9A-F]{40}/g))].sort();
}

/** What the roster says that it should exclude. */
export function exitsFailing(network, level) {
  const failing = network.relays.filter(
    (relay) => allowsExiting(relay) && !passesLevel(relay, level),
  );
  return failing.map((relay) => relay.fingerprint).sort();
}
