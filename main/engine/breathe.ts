import { setImmediate as nextTurn } from 'node:timers/promises';

let last: Promise<void> = Promise.resolve();

/**
 * Lets other work run before the next slice of a long job. One job resumes in each turn of the
 * event loop, so that the slices of several do not add up to a stall.
 */
export function breathe(): Promise<void> {
  return (last = last.then(() => nextTurn()));
}
