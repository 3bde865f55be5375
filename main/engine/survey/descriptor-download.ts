import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '../../../shared/app-state.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { nullIfUnavailable } from '../../tor/control.ts';
import { readDescriptors } from '../../tor/directory.ts';
import { startFetching, stopFetching } from '../changes/fetch-setting.ts';
import { Patience } from '../patience.ts';
import { bootstrapProgress, type Session } from '../session.ts';

/** Relays come and go by the hour, so a few are always missing. */
const COMPLETE = 0.99;
const POLL_MS = 250;
/** Tor looks for a consensus once a minute, and only then, once a minute, for descriptors. */
const PATIENCE_MS = { atFirst: 240_000, forATopUp: 150_000, between: 90_000, forTheLastFew: 3000 };

export function isComplete(missing: number, total: number): boolean {
  return total - missing >= total * COMPLETE;
}

/** The last resort: has tor fetch full descriptors. Returns when they are in, or have stopped coming. */
export async function downloadDescriptors(
  session: Session,
  missing: Set<Fingerprint>,
  total: number,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (progress: Progress) => void },
): Promise<void> {
  const { tor } = session;
  // Private requests need circuits, so a tor that lacks them could no longer fetch its way to any.
  if ((await tor.getInfo('status/circuit-established').catch(nullIfUnavailable)) === '0')
    throw new Failure(t.connection.notConnected(await bootstrapProgress(session)));
  const mostlyKnown = missing.size < total / 4;
  const patience = new Patience(tor, mostlyKnown ? PATIENCE_MS.forATopUp : PATIENCE_MS.atFirst);
  let lastArrival = Infinity;
  const arrived = (fingerprint: string) => {
    if (!missing.delete(fingerprint as Fingerprint)) return;
    lastArrival = Date.now();
    patience.progressed(PATIENCE_MS.between);
  };
  const isDone = () =>
    missing.size === 0 ||
    (isComplete(missing.size, total) && Date.now() - lastArrival > PATIENCE_MS.forTheLastFew);
  const stopListening = await tor.on('NEWDESC', ({ text }) => {
    for (const fingerprint of text.toUpperCase().match(/\b[0-9A-F]{40}\b/g) ?? [])
      arrived(fingerprint);
  });
  try {
    await startFetching(session);
    await tor.signal('ACTIVE').catch(nullIfUnavailable); // A dormant tor fetches nothing.
    // Some may have come between the first reading and the first event.
    for (const fingerprint of (await readDescriptors(tor)).keys()) arrived(fingerprint);
    while (!isDone() && !(await patience.hasRunOut())) {
      onProgress?.({ step: 'descriptors', done: total - missing.size, total });
      await sleep(POLL_MS, undefined, { signal });
      // Another program may have turned an option off, saved it, or switched to bridges.
      await startFetching(session);
    }
  } finally {
    stopListening();
    await stopFetching(session);
  }
}
