import { expect, onTestFinished, test, vi } from 'vitest';
import { RecheckSchedule } from '../../../../main/engine/sites/recheck-schedule.ts';

const HOUR = 3_600_000;

test('sites are rechecked daily, sooner after a failure, and not once opted out', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const visits = { up: 0, down: 0 };
  const schedule = new RecheckSchedule(
    async (host) => ++visits[host] > 0 && host === 'up',
    () => 0.5,
  );

  schedule.set(['up', 'down']);
  await vi.advanceTimersByTimeAsync(HOUR / 4);
  expect(visits).toEqual({ up: 0, down: 0 });
  schedule.set(['up', 'down']);
  await vi.advanceTimersByTimeAsync(25 * HOUR);
  expect(visits).toEqual({ up: 2, down: 7 });
  schedule.set(['up']);
  await vi.advanceTimersByTimeAsync(24 * HOUR);
  expect(visits).toEqual({ up: 3, down: 7 });
});
