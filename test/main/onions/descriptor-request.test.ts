import { afterEach, expect, test, vi } from 'vitest';
import { requestDescriptor } from '../../../main/onions/descriptor-request.ts';

const TIMEOUT = 30_000;
afterEach(() => vi.useRealTimers());

/** On a simulated clock, with a tor that reads `rate` bytes a second. */
async function lookUp({ rate, busyFor = Infinity, answerAfter }, limit = {}) {
  vi.useFakeTimers({ now: 0 });
  let listener;
  const tor = {
    closed: new Promise(() => undefined),
    getInfo: async () => String((rate * Math.min(busyFor, Date.now())) / 1000),
    on: async (_name, added) => ((listener = added), () => undefined),
    send: async () => {
      listener({ text: 'REQUESTED site' });
      if (answerAfter) setTimeout(() => listener({ text: 'RECEIVED site' }), answerAfter);
    },
  };
  const done = requestDescriptor(tor, 'site', TIMEOUT, undefined, limit).then((outcome) => [
    outcome,
    Date.now(),
  ]);
  await vi.runAllTimersAsync();
  return done;
}

test('waits for a descriptor that is queued on a slow link', async () => {
  expect(await lookUp({ rate: 20_000, answerAfter: 70_000 })).toEqual(['received', 70_000]);
});

test('has a whole timeout left once the link is free', async () => {
  const link = { rate: 20_000, busyFor: 45_000, answerAfter: 70_000 };
  expect(await lookUp(link)).toEqual(['received', 70_000]);
});

test('gives up after one timeout on an idle link, and after four on a busy one', async () => {
  expect(await lookUp({ rate: 200 })).toEqual(['timeout', TIMEOUT]);
  expect(await lookUp({ rate: 20_000 })).toEqual(['timeout', 4 * TIMEOUT]);
});

test('a hard limit holds on a busy link too', async () => {
  expect(await lookUp({ rate: 20_000 }, { isHardLimit: true })).toEqual(['timeout', TIMEOUT]);
});
