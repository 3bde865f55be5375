import { setTimeout as sleep } from 'node:timers/promises';
import { parseCircuitLine } from '../../tor/circuit-status.ts';
import { nullIfUnavailable, type TorControl } from '../../tor/control.ts';

const POLL_MS = 50;
/** A guard that stays silent is failing anyway, and must not hold up a restore. */
const LONGEST_MS = 10_000;

/**
 * Waits until no circuit is waiting for its guard's answer. A change of node lists closes such a
 * circuit, and tor then blames the guard and turns to another (`circuit_build_failed`). Send the
 * change straight afterwards.
 */
export async function quietMoment(
  tor: Pick<TorControl, 'getInfo'>,
  longestMs = LONGEST_MS,
): Promise<void> {
  for (const deadline = Date.now() + longestMs; Date.now() < deadline; await sleep(POLL_MS)) {
    const status = (await tor.getInfo('circuit-status').catch(nullIfUnavailable)) ?? '';
    // Tor calls these circuits EXTENDED too. Only the empty path tells them apart.
    if (!status.split('\n').some((line) => parseCircuitLine(line)?.path.length === 0)) return;
  }
}
