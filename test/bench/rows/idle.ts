import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { DesktopSession } from '../../app/support/desktop-session.ts';
import { isSettled, returningUser, until, withBlank, withWinnow } from '../electron/app.ts';
import { usageOf } from '../electron/usage.ts';
import { atMost, report, show, under } from '../report.ts';

/** V8 waits for a lull before it gives memory back. The blank app has little to give. */
const SETTLE_S = { winnow: 32, blank: 2 };
/** One heartbeat to tor falls in this. */
const IDLE_S = 10;
const EVENTS = 1_000_000;
const PARTS = 4;
/** Keeping five bytes for each event would exceed this. */
const FLAT_MIB = 3;

async function idleInTray(app, settleSeconds) {
  await app.page('paintTimes');
  await app.main('closeWindow');
  await until('the window to close', async () => (await app.main('windows')) === 0);
  await sleep(settleSeconds * 1000);
  const before = usageOf(app.pid);
  await sleep(IDLE_S * 1000);
  const { cpuSeconds, mib } = usageOf(app.pid);
  return { cpu: (100 * (cpuSeconds - before.cpuSeconds)) / IDLE_S, mib };
}

/** Main's memory after each part of the events. The first part fills caches and compiles code. */
async function memoryOverEvents(app, stage) {
  const samples = [];
  for (let part = 0; part < PARTS; part++) {
    await stage.browse({ count: EVENTS / PARTS });
    samples.push({ pss: usageOf(app.pid).mib, live: (await app.main('liveBytes')) / 2 ** 20 });
  }
  return samples;
}

export async function measure(stage) {
  const dataDir = await returningUser(stage);
  const desktop = new DesktopSession();
  try {
    await desktop.start({ tray: true });
    // One after the other: side by side, they would share pages and each seem smaller.
    const blank = await withBlank((app) => idleInTray(app, SETTLE_S.blank), desktop);
    const inTray = async (app) => {
      await app.untilState('Strict', isSettled);
      const idle = await idleInTray(app, SETTLE_S.winnow);
      const samples = await memoryOverEvents(app, stage);
      assert.match((await desktop.trayLabels()).join(), /• Strict/);
      return { ...idle, samples };
    };
    const { cpu, mib, samples } = await withWinnow(stage, dataDir, inTray, desktop);
    const [first, last] = [samples[0], samples.at(-1)];

    report(
      'Idle in the tray, CPU',
      show(cpu, '%'),
      `blank app ${show(blank.cpu, '%')}`,
      under(cpu, 1, '%'),
    );
    report(
      '  memory (PSS)',
      show(mib, 'MiB'),
      `blank app ${show(blank.mib, 'MiB')}`,
      atMost(mib - blank.mib, 80, 'MiB'),
    );
    const after = (value) => `${EVENTS / PARTS} events ${show(value, 'MiB')}`;
    report(
      `  live heap after ${EVENTS} events`,
      show(last.live, 'MiB'),
      after(first.live),
      atMost(last.live - first.live, FLAT_MIB, 'MiB'),
    );
    report(`  PSS after ${EVENTS} events`, show(last.pss, 'MiB'), after(first.pss));
  } finally {
    desktop.stop();
  }
}
