import { expect, test } from 'vitest';
import { NoticeLimit } from '../../../main/desktop/notice-limit.ts';

test('a notice that keeps coming is shown once in its quiet time', () => {
  const limit = new NoticeLimit();
  const seconds = [0, 1, 30, 59, 60, 61, 120];
  expect(seconds.filter((second) => limit.admits('protection-lost', second * 1000))).toEqual([
    0, 60, 120,
  ]);
});

test('a flood of one notice does not silence another', () => {
  const limit = new NoticeLimit();
  for (let now = 0; now < 100; now++) limit.admits('proof-lapsed', now);
  expect(limit.admits('protection-lost', 100)).toBe(true);
});
