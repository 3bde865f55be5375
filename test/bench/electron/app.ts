/** Electron with no test driver attached, since a driver's own work would be measured too. */
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { isRoot } from '../../../build/setup/debian.ts';
import { makeAccount } from '../../app/support/account.ts';
import { workerDisplay } from '../../app/support/display.ts';
import { electronPath, killGroup, OUT } from '../../app/support/running-app.ts';
import { asker } from '../remote.ts';

export const until = (what, check) =>
  expect
    .poll(check, { message: `Waiting for ${what}`, timeout: 60_000, intervals: [100] })
    .toBeTruthy();

async function withApp(script, flags, desktop, work) {
  const account = makeAccount(desktop?.env.DISPLAY ?? (await workerDisplay()));
  const executable = await electronPath();
  const args = [
    ...(isRoot() ? ['--no-sandbox'] : []),
    join(import.meta.dirname, 'probe.js'),
    ...flags,
  ];
  const startedAt = Date.now();
  const child = spawn(executable, args, {
    env: { ...account.env, ...desktop?.env, BENCH_APP: script },
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const main = asker(child);
  const page = (name, input?) => main('page', [name, input]);
  const app = {
    pid: child.pid,
    startedAt,
    /** Runs one of the actions in probe.js. */
    main,
    /** Runs one of the functions in in-page.js. */
    page,
    call: (intent, input?) => page('call', [intent, input]),
    untilState: (what, check) => until(what, async () => check(await page('topic', 'state'))),
    untilShown: (selector) => until(selector, () => page('count', selector)),
    /** In milliseconds, since the last call. */
    stalls: async () => ({ ...(await main('longestStalls')), page: await page('longestStall') }),
  };
  try {
    return await work(app);
  } finally {
    killGroup(child);
    await exited;
    account.remove();
  }
}

/** Runs `work` on Winnow, then kills it. `desktop` is a `DesktopSession`, if a tray is wanted. */
export function withWinnow(stage, dataDir, work, desktop?) {
  return withApp(join(OUT, 'desktop/main.js'), stage.flags(dataDir), desktop, work);
}

export function withBlank(work, desktop?) {
  return withApp(join(import.meta.dirname, 'blank.js'), [], desktop, work);
}

export const isSettled = ({ headline, progress, previews }) =>
  headline === 'active' && !progress && previews[3];

/** The data folder of someone who has used Winnow before, and left it on Strict. */
export async function returningUser(stage) {
  const dataDir = await stage.provenFolder();
  await withWinnow(stage, dataDir, async (app) => {
    await app.call('updateSettings', { welcomed: true });
    await app.untilState(
      'the survey',
      ({ previews, headline }) => previews[3] && headline === 'off',
    );
    await app.call('apply', 3);
  });
  await stage.reset();
  return dataDir;
}
