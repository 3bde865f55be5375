import { setTimeout as realSleep } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { PACE } from '../../../../main/engine/proofs/proof-batch.ts';
import { sideBySide } from '../../../../main/engine/proofs/side-by-side.ts';

const TIMEOUT = 30_000;
afterEach(() => vi.useRealTimers());

/** How long the jobs take on a simulated clock, and how many ran at once. */
async function simulate(durations) {
  vi.useFakeTimers({ now: 0 });
  let running = 0;
  let most = 0;
  const done = sideBySide(durations, PACE, undefined, async (duration) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, duration));
    running--;
  }).then(() => Date.now());
  await vi.runAllTimersAsync();
  return { elapsed: await done, most };
}

test('35 stalled sites among 700 add three timeouts at most, wherever they come', async () => {
  const sites = (isStalled) =>
    Array.from({ length: 700 }, (_, n) => (isStalled(n) ? 3 * TIMEOUT : 1000));
  const { elapsed: usual } = await simulate(sites(() => false));
  expect(usual).toBeLessThan(15_000);
  for (const isStalled of [(n) => n < 34 || n === 699, (n) => n % 20 === 19, (n) => n >= 665])
    expect((await simulate(sites(isStalled))).elapsed).toBeLessThanOrEqual(usual + 3 * TIMEOUT);
});

test('bounds the open connections when everything stalls', async () => {
  expect((await simulate(Array(700).fill(TIMEOUT))).most).toBe(PACE.most);
});

test('a few slow sites do not narrow a fast link', async () => {
  const sites = Array.from({ length: 700 }, (_, n) => (n % 4 === 0 ? 10_000 : 1000));
  expect((await simulate(sites)).elapsed).toBeLessThan(30_000);
});

test('the first error stops the rest, and is the one thrown', async () => {
  const started = [];
  const pace = { width: 2, most: 2, slowAfterMs: TIMEOUT };
  const run = sideBySide([0, 1, 2], pace, undefined, async (job, _index, signal) => {
    started.push(job);
    if (job === 1) throw new Error('first');
    await realSleep(2 * TIMEOUT, undefined, { signal });
  });
  await expect(run).rejects.toThrow('first');
  expect(started).toEqual([0, 1]);
});
