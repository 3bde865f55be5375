import { afterEach, expect, test, vi } from 'vitest';
import { runBatch } from '../../../../main/engine/proofs/proof-batch.ts';
import { lookUpProof } from '../../../../main/operators/look-up-proof.ts';

vi.mock('../../../../main/operators/look-up-proof.ts');
afterEach(() => vi.useRealTimers());

const TIMEOUT = 30_000;
const TICK = 100;
const LATENCY = 1000;

/**
 * Runs a batch on a simulated clock. The requests under way share `rateAt(time)` bytes a second
 * evenly, and a site of size `null` never answers.
 */
async function overLink(sizes, rateAt) {
  vi.useFakeTimers({ now: 0 });
  const open = new Set();
  const [outcomes, waits] = [[], []];
  let [read, requests, elapsed] = [0, 0, null];
  vi.mocked(lookUpProof).mockImplementation(({ size }) => {
    requests++;
    return new Promise((resolve) => open.add({ left: size, began: Date.now(), resolve }));
  });
  const link = setInterval(() => {
    const age = ({ began }) => Date.now() - began;
    const sending = [...open].filter((each) => each.left !== null && age(each) >= LATENCY);
    const bytes = (rateAt(Date.now()) * TICK) / 1000;
    for (const each of sending) each.left -= bytes / sending.length;
    if (sending.length > 0) read += bytes;
    for (const each of open) {
      const arrived = each.left !== null && each.left <= 0;
      if (!arrived && age(each) < TIMEOUT) continue;
      if (arrived) waits.push(age(each));
      open.delete(each);
      each.resolve({ outcome: arrived ? 'published' : 'unreachable' });
    }
  }, TICK);

  const tor = { getInfo: async (key) => (key === 'traffic/read' ? String(read) : 'up') };
  const groups = sizes.map((size, index) => [{ size, index }]);
  const done = runBatch({ tor, socks: async () => ({ path: 'unused' }) }, groups, {
    ...{ timeoutMs: TIMEOUT, extraCas: [], anchors: [], resolvers: [], now: Date.now },
    onFinding: async ([{ index }], { outcome }) => void (outcomes[index] = outcome),
  }).finally(() => (elapsed = Date.now()));
  while (elapsed === null) await vi.advanceTimersByTimeAsync(10_000);
  clearInterval(link);
  await done;
  const wrong = sizes.filter((size, at) => outcomes[at] !== (size ? 'published' : 'unreachable'));
  return { wrong: wrong.length, elapsed, requests, waits };
}

/** A handshake and a file: the largest operators come first, and one site in 20 is dead. */
const SITES = Array.from({ length: 700 }, (_, n) =>
  n % 20 === 19 ? null : 7000 + (n % 7) * 1000 + 40_000 / (n + 1),
);
const BYTES = SITES.reduce((sum, size) => sum + size);

test.each([5000, 20_000, 50_000])(
  'at %i bytes a second, every sound site is heard, and the queue stays short',
  async (rate) => {
    const { wrong, elapsed, waits } = await overLink(SITES, () => rate);
    expect(wrong).toBe(0);
    expect(elapsed).toBeLessThan((1.25 * 1000 * BYTES) / rate + 4 * TIMEOUT);
    expect(waits.toSorted((a, b) => a - b)[waits.length >> 1]).toBeLessThan(TIMEOUT / 3);
  },
);

test('a link that turns slow midway costs no site its proof', async () => {
  const { wrong } = await overLink(SITES, (now) => (now < 4000 ? 5e6 : 20_000));
  expect(wrong).toBe(0);
});

test('the pace picks up again when the link does', async () => {
  const { wrong, elapsed } = await overLink(SITES.filter(Boolean), (now) =>
    now < 60_000 ? 20_000 : 5e6,
  );
  expect(wrong).toBe(0);
  expect(elapsed).toBeLessThan(100_000);
});

test('on a fast link, a dead site gets three tries and no more', async () => {
  const { wrong, elapsed, requests } = await overLink(SITES, () => 5e6);
  expect({ wrong, requests }).toEqual({ wrong: 0, requests: 665 + 3 * 35 });
  expect(elapsed).toBeLessThan(15_000 + 3 * TIMEOUT);
});

test('a batch of nothing but dead sites is not taken for a slow link', async () => {
  const { wrong, elapsed, requests } = await overLink(Array(60).fill(null), () => 5e6);
  expect({ wrong, requests }).toEqual({ wrong: 0, requests: 3 * 60 });
  expect(elapsed).toBeLessThanOrEqual(3 * TIMEOUT + LATENCY);
});

test('a link too slow for any answer still comes to an end', async () => {
  expect((await overLink(Array(20).fill(1e6), () => 5000)).wrong).toBe(20);
});
