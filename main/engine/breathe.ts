import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '../../shared/steps.ts';

const SLICE_MS = 5;

let last: Promise<void> = Promise.resolve();

/**
 * Lets other work run before the next slice of a long job. One job resumes in each turn of the
 * event loop, so that the slices of several do not add up to a stall.
 */
export function breathe(): Promise<void> {
  // Asked for after a read, the first immediate still belongs to that read's turn.
  return (last = last.then(() => nextTurn()).then(() => nextTurn()));
}

/** Runs steps in short turns of their own: the caller's work before and after is not added. */
export async function inSlices<T>(steps: Steps<T>): Promise<T> {
  let step: IteratorResult<void, T> | undefined;
  await breathe();
  while (!step?.done) {
    const end = performance.now() + SLICE_MS;
    do step = steps.next();
    while (!step.done && performance.now() < end);
    await breathe();
  }
  return step.value;
}
