import { expect, onTestFinished, test, vi } from 'vitest';
import { inSlices } from '../../../main/engine/breathe.ts';
import { atOnce, mapInSteps } from '../../../shared/steps.ts';

const numbers = Array.from({ length: 10_000 }, (_, at) => at);

test('a long computation lets other work in, and gives the same result as in one go', async () => {
  // A clock on which each item takes 0.01 ms.
  let [now, lastTurn, longest, running] = [0, 0, 0, true];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const otherWork = () => {
    [longest, lastTurn] = [Math.max(longest, now - lastTurn), now];
    if (running) setImmediate(otherWork);
  };
  otherWork();
  const doubling = () => mapInSteps(numbers, (each) => ((now += 0.01), 2 * each));
  const doubled = await inSlices(doubling());
  running = false;
  otherWork();

  expect(longest).toBeLessThan(10);
  expect(doubled).toEqual(numbers.map((each) => 2 * each));
  expect(atOnce(doubling())).toEqual(doubled);
});

test('a step that throws fails its own computation and no later one', async () => {
  const failing = mapInSteps(numbers, (each) => expect(each).toBeLessThan(5000));
  await expect(inSlices(failing)).rejects.toThrow('5000');
  expect(await inSlices(mapInSteps([1], String))).toEqual(['1']);
});
