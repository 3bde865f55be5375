import { setTimeout as sleep } from 'node:timers/promises';
import { parseCircuitLine } from '../../tor/circuit-status.ts';
import { nullIfUnavailable, type TorControl } from '../../tor/control.ts';

const POLL_MS = 50;
/** A guard that stays silent is failing anyway. An apply and a restore must both fit in a logout. */
const LONGEST_MS = 4000;

/** For all the waits of one change together. */
export const quietDeadline = (): number => performance.now() + LONGEST_MS;

/**
 * Waits until no circuit is waiting for its guard's answer. A change of node lists closes such a
 * circuit, and tor then blames the guard and turns to another (`circuit_build_failed`). Resolves to
 * whether it had to wait: what was read from tor before may then be out of date.
 */
export async function quietMoment(
  tor: Pick<TorControl, 'getInfo'>,
  deadline: number,
): Promise<boolean> {
  for (let waited = false; ; waited = true) {
    const status = (await tor.getInfo('circuit-status').catch(nullIfUnavailable)) ?? '';
    // Tor calls these circuits EXTENDED too. Only the empty path tells them apart.
    const isBusy = status.split('\n').some((line) => parseCircuitLine(line)?.path.length === 0);
    if (!isBusy || performance.now() > deadline) return waited;
    await sleep(POLL_MS);
  }
}
