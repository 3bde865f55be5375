/**
 * A long computation that yields wherever it can pause. The engine runs one with `inSlices`, so
 * that the window stays alive; it stays a pure function, with no clock and no promise.
 */
export type Steps<T> = Generator<void, T, void>;

const ITEMS_PER_STEP = 200;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* eachInSteps<T>(items: Iterable<T>, visit: (item: T) => void): Steps<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % ITEMS_PER_STEP === 0) yield;
  }
}

export function* mapInSteps<T, U>(items: Iterable<T>, convert: (item: T) => U): Steps<U[]> {
  const converted: U[] = [];
  yield* eachInSteps(items, (item) => converted.push(convert(item)));
  return converted;
}
