import { setMaxListeners } from 'node:events';

const LOOK_EVERY_MS = 250;

/** It is read before each start, so it may change along the way. */
export interface Pace {
  /** How many jobs run at once, not counting slow ones. */
  width: number;
  /** A job that takes longer gives up its place, so that stalled jobs do not hold up the rest. */
  slowAfterMs: number;
  /** How many run at once, counting slow ones. */
  most: number;
}

/**
 * Runs `work` on each job, in order of starting; one that returns `'again'` is next in line. The
 * first error aborts the rest and is thrown; an abort from outside is no error. Either way, nothing
 * is still running when it settles.
 */
export async function sideBySide<Job>(
  jobs: readonly Job[],
  pace: Pace,
  outside: AbortSignal | undefined,
  work: (job: Job, index: number, signal: AbortSignal) => Promise<unknown>,
): Promise<void> {
  if (outside?.aborted) return;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const cancel = () => stop.abort();
  outside?.addEventListener('abort', cancel);

  const waiting = [...jobs.entries()];
  /** With the time at which each began. */
  const running = new Map<Promise<void>, number>();
  const errors: unknown[] = [];
  let wake = (): void => undefined;
  const looking = setInterval(() => wake(), LOOK_EVERY_MS);

  const hasRoom = () => {
    const slowSince = performance.now() - pace.slowAfterMs;
    const brisk = [...running.values()].filter((began) => began > slowSince);
    return brisk.length < pace.width && running.size < pace.most;
  };

  while (!stop.signal.aborted && waiting.length + running.size > 0) {
    const next = hasRoom() && waiting.shift();
    if (!next) {
      await new Promise<void>((resolve) => (wake = resolve));
      continue;
    }
    const [index, job] = next;
    const task = work(job, index, stop.signal)
      .then((result) => {
        if (result === 'again') waiting.unshift(next);
      })
      .catch((error: unknown) => {
        if (!stop.signal.aborted) errors.push(error);
        stop.abort();
      })
      .finally(() => {
        running.delete(task);
        wake();
      });
    running.set(task, performance.now());
    // Jobs that start in one turn also finish in one, which would stall everything else.
    await new Promise((resolve) => setImmediate(resolve));
  }
  clearInterval(looking);
  await Promise.all(running.keys());
  outside?.removeEventListener('abort', cancel);
  if (errors.length > 0) throw errors[0];
}
