import { expect, test, vi } from 'vitest';
import { sayNotRestored } from '../../../main/desktop/farewell.ts';
import { Notifications } from '../../../main/desktop/notifications.ts';
import { restoreBeforeQuitting } from '../../../main/desktop/quitting.ts';
import { t } from '../../../shared/messages/index.ts';
import { app, powerMonitor, shown } from '../../support/fake-electron.ts';

vi.mock('electron', () => import('../../support/fake-electron.ts'));
vi.mock('node:timers/promises', () => ({
  setTimeout: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
}));

/** When the farewell ends on a simulated clock, given a disk that takes `savingMs`. */
async function farewellTakes(savingMs) {
  vi.useFakeTimers({ now: 0 });
  const leaveFarewell = () => new Promise((resolve) => setTimeout(resolve, savingMs));
  const said = sayNotRestored(new Notifications(vi.fn()), { leaveFarewell, current: [] }, vi.fn());
  const ended = said.then(() => Date.now());
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  return ended;
}

test('the app waits for its farewell to be saved, but not for a disk that hangs', async () => {
  expect(await farewellTakes(2000)).toBe(2000);
  expect(await farewellTakes(60_000)).toBe(3000);
});

test('a shutdown that cannot restore notifies, and allows for lists left in the torrc', async () => {
  vi.spyOn(process, 'on').mockReturnThis();
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  shown.notifications.length = 0;
  const exited = new Promise((resolve) => app.exit.mockImplementation(resolve));
  restoreBeforeQuitting(() => Promise.reject(new Error('no tor')));
  powerMonitor.emit('shutdown');
  expect(await exited).toBe(1);
  vi.restoreAllMocks();
  expect(shown.notifications).toMatchObject([
    { title: t.desktop.notRestored.title, body: expect.stringContaining('even after a restart') },
  ]);
});
