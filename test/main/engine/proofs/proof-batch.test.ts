import { afterEach, expect, test, vi } from 'vitest';
import { PACE, runBatch } from '../../../../main/engine/proofs/proof-batch.ts';
import { sideBySide } from '../../../../main/engine/proofs/side-by-side.ts';
import { lookUpProof } from '../../../../main/operators/look-up-proof.ts';

vi.mock('../../../../main/operators/look-up-proof.ts');
afterEach(() => vi.useRealTimers());

const TIMEOUT = 30_000;
const TICK = 100;
const LATENCY = 1000;

/**
 * Runs a batch on a simulated clock. The requests under way share `rateAt(time)` bytes a second
 * evenly, and a site of size `null` never answers. Tor also reads `browsing(time)`, and
 * the first `handshake` bytes of a request cross the link even if it has been given up.
 */
async function overLink(
  sizes,
  rateAt,
  { latencyOf = () => LATENCY, browsing = () => 0, handshake = 0, timeoutMs = TIMEOUT } = {},
) {
  vi.useFakeTimers({ now: 0 });
  const open = new Set();
  const [outcomes, waits] = [[], []];
  const tries = sizes.map(() => 0);
  let [read, backlog, requests, elapsed] = [0, 0, 0, null];
  vi.mocked(lookUpProof).mockImplementation(({ size, index }) => {
    requests++;
    const latency = latencyOf(index, ++tries[index]);
    return new Promise((resolve) =>
      open.add({ size, left: size, latency, began: Date.now(), resolve }),
    );
  });
  const link = setInterval(() => {
    const age = ({ began }) => Date.now() - began;
    const sending = [...open].filter((each) => each.left !== null && age(each) >= each.latency);
    const bytes = (rateAt(Date.now()) * TICK) / 1000;
    const stale = Math.min(backlog, bytes);
    backlog -= stale;
    read += stale + (browsing(Date.now()) * TICK) / 1000;
    for (const each of sending) {
      const share = (bytes - stale) / sending.length;
      read += Math.min(share, each.left);
      each.left -= share;
    }
    for (const each of open) {
      const arrived = each.left !== null && each.left <= 0;
      if (!arrived && age(each) < timeoutMs) continue;
      if (arrived) waits.push(age(each));
      // One that waited behind the backlog never got as far as its handshake.
      else if (each.size && each.left < each.size)
        backlog += Math.max(0, handshake - each.size + each.left);
      open.delete(each);
      each.resolve({ outcome: arrived ? 'published' : 'unreachable' });
    }
  }, TICK);

  const tor = { getInfo: async (key) => (key === 'traffic/read' ? String(read) : 'up') };
  const groups = sizes.map((size, index) => [{ size, index }]);
  const done = runBatch({ tor, socks: async () => ({ path: 'unused' }) }, groups, {
    ...{ timeoutMs, extraCas: [], anchors: [], resolvers: [], now: Date.now },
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

test('a short timeout does not take the traffic of a moment ago for a full link', async () => {
  const { wrong, requests } = await overLink(SITES, () => 5e6, { timeoutMs: 3000 });
  expect({ wrong, requests }).toEqual({ wrong: 0, requests: 665 + 3 * 35 });
});

test('a batch of nothing but dead sites is not taken for a slow link', async () => {
  const { wrong, elapsed, requests } = await overLink(Array(60).fill(null), () => 5e6);
  expect({ wrong, requests }).toEqual({ wrong: 0, requests: 3 * 60 });
  expect(elapsed).toBeLessThanOrEqual(3 * TIMEOUT + LATENCY);
});

test('a link too slow for any answer still comes to an end', async () => {
  expect((await overLink(Array(20).fill(1e6), () => 5000)).wrong).toBe(20);
});

test.each([5000, 20_000])(
  'at %i bytes a second, neither latency nor a backlog of handshakes costs a site its proof',
  async (rate) => {
    const link = { latencyOf: between(2000, 8000), handshake: 4000 };
    expect((await overLink(SITES, () => rate, link)).wrong).toBe(0);
  },
);

test.each([5000, 20_000])(
  'at %i bytes a second, dead sites do not hide sound ones',
  async (rate) => {
    for (const first of [0, 5, 20, 50]) {
      const sites = Array.from({ length: 120 }, (_, n) => (n < first || n % 2 ? null : 15_000));
      expect((await overLink(sites, () => rate)).wrong).toBe(0);
    }
  },
);

function between(least, most) {
  return (index) => least + ((index * 7919) % (most - least));
}

/** How long the sites take when nothing ever narrows the batch. */
async function atFullPace(sizes, latencyOf) {
  vi.useFakeTimers({ now: 0 });
  const done = sideBySide(sizes, PACE, undefined, async (size, index) => {
    for (let tries = 1; tries <= 3; tries++) {
      const wait = Math.min(TIMEOUT, size ? latencyOf(index, tries) : Infinity);
      await new Promise((resolve) => setTimeout(resolve, wait));
      if (wait < TIMEOUT) return;
    }
  }).then(() => Date.now());
  await vi.runAllTimersAsync();
  return done;
}

const usual = between(4000, 10_000);
const badCircuits = (index, tries) => (index % 5 === 0 && tries === 1 ? Infinity : usual(index));

test.each([
  ['answers in 2 to 8 s', SITES, between(2000, 8000)],
  ['answers in 4 to 10 s', SITES, usual],
  ['answers in 15 to 28 s', SITES, between(15_000, 28_000)],
  ['a bad circuit for one site in five', SITES, badCircuits],
  ['35 dead sites', Array(35).fill(null), usual],
  ['60 dead sites', Array(60).fill(null), usual],
  ['700 dead sites', Array(700).fill(null), usual],
  [
    'dead sites, of which a few come back',
    SITES.slice(0, 60).map((size, n) => (n % 15 ? null : size)),
    badCircuits,
  ],
  ['every other site dead', SITES.map((size, n) => (n % 2 ? null : size)), usual],
])('a fast link keeps its pace with %s', async (_name, sites, latencyOf) => {
  const full = await atFullPace(sites, latencyOf);
  // Light browsing looks like a slow link, and ruling that out costs a round of tries.
  for (const [name, browsing, most] of [
    ['none', () => 0, 1.1],
    ['heavy', () => 500_000, 1.1],
    ['page by page', (now) => (now % 20_000 < 8000 ? 40_000 : 0), 1.1],
    ['light, then none', (now) => (now < 40000 ? 10000 : 0), 1.5],
    ['5 kB/s', () => 5000, 1.4],
    ['20 kB/s', () => 20_000, 1.4],
  ]) {
    const { wrong, elapsed } = await overLink(sites, () => 5e6, { latencyOf, browsing });
    expect(wrong).toBe(0);
    expect(elapsed / full, `browsing: ${name}`).toBeLessThan(most);
  }
});
