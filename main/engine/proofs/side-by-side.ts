import { setMaxListeners } from 'node:events';
import { Pacer, type Ending, type Pace } from './pacer.ts';

const LOOK_EVERY_MS = 250;

export interface Place {
  index: number;
  signal: AbortSignal;
  /** Whether a failure now may be the fault of the other jobs. If so, end as `starved`. */
  isStarved: () => boolean;
}

/**
 * Runs `work` on each job, in order of starting, as many at once as the link carries. The first
 * error aborts the rest and is thrown; an abort from outside is no error. Either way, nothing is
 * still running when it settles.
 */
export async function sideBySide<Job>(
  jobs: readonly Job[],
  pace: Pace,
  { signal, linkIsBusy }: { signal?: AbortSignal; linkIsBusy: () => boolean },
  work: (job: Job, place: Place) => Promise<Ending>,
): Promise<void> {
  if (signal?.aborted) return;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const cancel = () => stop.abort();
  signal?.addEventListener('abort', cancel);

  const pacer = new Pacer(pace);
  const waiting = [...jobs.entries()];
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  let wake = (): void => undefined;
  const looking = setInterval(() => wake(), LOOK_EVERY_MS);

  const run = async (index: number, job: Job) => {
    const turn = pacer.begin(performance.now());
    const isStarved = () => linkIsBusy() && pacer.isCrowded(turn, performance.now());
    const ending = await work(job, { index, signal: stop.signal, isStarved });
    pacer.end(turn, ending, performance.now());
    if (ending === 'starved') waiting.unshift([index, job]);
  };

  while (!stop.signal.aborted && waiting.length + running.size > 0) {
    const next = pacer.hasRoom(performance.now(), linkIsBusy()) && waiting.shift();
    if (!next) {
      await new Promise<void>((resolve) => (wake = resolve));
      continue;
    }
    const task = run(...next)
      .catch((error: unknown) => {
        if (!stop.signal.aborted) errors.push(error);
        stop.abort();
      })
      .finally(() => {
        running.delete(task);
        wake();
      });
    running.add(task);
    // Jobs that start in one turn also finish in one, which would stall everything else.
    await new Promise((resolve) => setImmediate(resolve));
  }
  clearInterval(looking);
  await Promise.all(running);
  signal?.removeEventListener('abort', cancel);
  if (errors.length > 0) throw errors[0];
}
