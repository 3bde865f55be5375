import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Patience } from '../../../main/engine/patience.ts';
import { Deadline } from '../../../main/net/deadline.ts';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['Date', 'performance', 'setTimeout', 'clearTimeout'] }),
);
afterEach(() => void vi.useRealTimers());

/** The second at which a wait with 10 s of patience ends, while tor reads at this rate. */
async function secondsWaited(bytesPerSecond, progressAt = []) {
  let second = 0;
  const patience = new Patience({ getInfo: async () => String(second * bytesPerSecond) }, 10_000);
  while (!(await patience.hasRunOut())) {
    vi.advanceTimersByTime(1000);
    if (progressAt.includes(++second)) patience.progressed();
  }
  return second;
}

test('a wait for tor follows progress and traffic, but browsing cannot keep it going for ever', async () => {
  expect(await secondsWaited(0)).toBe(10);
  expect(await secondsWaited(500)).toBe(10);
  expect(await secondsWaited(0, [8, 16])).toBe(26);
  // 8 MiB take 419 s.
  expect(await secondsWaited(20_000)).toBe(428);
});

/** The second at which a request with a timeout of 30 s fails, if it does within `most`. */
function secondOfFailure(bytesAt, most = 1000) {
  let expired = false;
  const deadline = new Deadline(30_000, () => (expired = true));
  for (let second = 1; second <= most; second++) {
    vi.advanceTimersByTime(1000);
    if (expired) return second;
    if (bytesAt(second) > 0) deadline.extend(bytesAt(second));
  }
  return null;
}

test('a request lasts while its body keeps coming, but not for a pause or a trickle', () => {
  expect(secondOfFailure(() => 2000)).toBeNull();
  expect(secondOfFailure((second) => (second <= 100 ? 20_000 : 0))).toBe(130);
  expect(secondOfFailure(() => 1)).toBe(151);
  expect(secondOfFailure(() => 2000, 10_000)).toBe(2150);
});
