import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { interleave, timeClean } from '../measure.ts';
import { atMost, report, show, under } from '../report.ts';

const DELAY_S = 1;
const TIMEOUT_S = 3;
const TRIES = 3;
const LOOK_EVERY_MS = 250;

/** Notes when the cache on disk first holds any result, and when it holds `count`. */
function watchCache(dataDir, count) {
  const began = performance.now();
  const seen = { first: Infinity, all: Infinity };
  const timer = setInterval(async () => {
    const text = await readFile(join(dataDir, 'proofs.json'), 'utf8').catch(() => null);
    const answered = text ? JSON.parse(text).data.sources.filter(({ answer }) => answer).length : 0;
    const seconds = (performance.now() - began) / 1000;
    if (answered > 0) seen.first = Math.min(seen.first, seconds);
    if (answered === count) seen.all = Math.min(seen.all, seconds);
  }, LOOK_EVERY_MS);
  return { seen, stop: () => clearInterval(timer) };
}

async function strictFromCold(stage, stalled) {
  await stage.reset({ delayMs: DELAY_S * 1000, stalled });
  const dataDir = stage.newFolder();
  const sound = stage.domains.length - stalled.length;
  const cache = watchCache(dataDir, sound);
  const args = ['--level', '3', '--dry-run', '--json', '--timeout', String(TIMEOUT_S)];
  const { stdout, cost } = await timeClean(stage, dataDir, ...args).finally(cache.stop);

  const outcomeOf = (domain) => (stalled.includes(domain) ? 'unreachable' : 'verified');
  assert.deepEqual(
    JSON.parse(stdout).relays.map(({ proof }) => proof),
    stage.relays.map(({ domain }) => (domain ? outcomeOf(domain) : 'none')),
  );
  assert.equal((await stage.seen()).requests, sound + TRIES * stalled.length, 'requests');
  return { ...cost, ...cache.seen };
}

export async function measure(stage) {
  const { domains } = stage;
  // Spread from the largest operators to the smallest, which are asked last.
  const stalled = domains.filter((_, at) => at % 20 === 19);
  const { sound, stalling } = await interleave(2, {
    sound: () => strictFromCold(stage, []),
    stalling: () => strictFromCold(stage, stalled),
  });
  const whole = `whole run ${show(stalling.seconds, 's')}`;
  report(
    `Strict from cold, ${domains.length} domains of ${DELAY_S} s`,
    show(sound.seconds, 's'),
    `${domains.length * DELAY_S} s one at a time`,
    under(sound.seconds, 30, 's'),
  );
  report(
    `With ${stalled.length} stalled, at a timeout of ${TIMEOUT_S} s`,
    show(stalling.seconds, 's'),
    `none stalled ${show(sound.seconds, 's')}`,
    atMost(stalling.seconds - sound.seconds, TRIES * TIMEOUT_S, 's'),
  );
  report('  first results saved', show(stalling.first, 's'), whole);
  report('  all sound results saved', show(stalling.all, 's'), whole, {
    text: 'before the stalled ones end',
    met: stalling.all < stalling.seconds - TIMEOUT_S,
  });
}
