import { setMaxListeners } from 'node:events';

export interface Pace {
  /** How many jobs run at once, not counting slow ones. */
  width: number;
  /** A job that takes longer gives up its place, so that stalled jobs do not hold up the rest. */
  slowAfterMs: number;
  /** How many run at once, counting slow ones. */
  most: number;
}

/**
 * Runs `work` on each job, in order of starting. The first error aborts the rest and is thrown;
 * an abort from outside is no error. Either way, nothing is still running when it settles.
 */
export async function sideBySide<Job>(
  jobs: readonly Job[],
  pace: Pace,
  outside: AbortSignal | undefined,
  work: (job: Job, index: number, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  if (outside?.aborted) return;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const cancel = () => stop.abort();
  outside?.addEventListener('abort', cancel);

  const running = new Set<Promise<void>>();
  const brisk = new Set<number>();
  const errors: unknown[] = [];
  let wake = (): void => undefined;

  for (const [index, job] of jobs.entries()) {
    while (brisk.size >= pace.width || running.size >= pace.most)
      await new Promise<void>((resolve) => (wake = resolve));
    // Jobs that start in one turn also finish in one, which would stall everything else.
    await new Promise((resolve) => setImmediate(resolve));
    if (stop.signal.aborted) break;

    const makeRoom = () => {
      brisk.delete(index);
      wake();
    };
    const timer = setTimeout(makeRoom, pace.slowAfterMs);
    const task = work(job, index, stop.signal)
      .catch((error: unknown) => {
        if (!stop.signal.aborted) errors.push(error);
        stop.abort();
      })
      .finally(() => {
        clearTimeout(timer);
        running.delete(task);
        makeRoom();
      });
    running.add(task);
    brisk.add(index);
  }
  await Promise.all(running);
  outside?.removeEventListener('abort', cancel);
  if (errors.length > 0) throw errors[0];
}
