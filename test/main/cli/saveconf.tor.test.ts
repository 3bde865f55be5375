import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Companion } from '../../../main/engine/app/companion.ts';
import { cleaningClient } from '../../support/cleaning-client.ts';
import { scratchFolder } from '../../support/scratch.ts';

// What Tor Browser's SAVECONF stores of Winnow's must not outlive Winnow.

const PATIENCE = { timeout: 30_000, interval: 50 };
const OWN = ['ExcludeExitNodes cedarExit'];
const LIGHT = ['noContact', 'unflagged'];
const STRAY = 'FetchUselessDescriptors 1';

async function browserUser(options = {}) {
  const setup = await cleaningClient({ warm: false, browser: true, torrc: OWN, ...options });
  // The start-up save has `DisableNetwork 1`, which no later one has.
  if (options.browser !== false) await setup.client.command('SAVECONF');
  const torrc = () => readFileSync(setup.client.torrc, 'latin1');
  const inForce = () =>
    expect.poll(() => setup.listed('ExcludeExitNodes'), PATIENCE).toEqual(LIGHT);
  /** Starts tor's own download, and resolves once tor has the option. */
  const startDownload = async () => {
    const running = setup.start('clean', '--level', '1', '--onionoo', 'off');
    await expect.poll(setup.settings, PATIENCE).toContain('FetchUselessDescriptors=1');
    return running;
  };
  return { ...setup, torrc, inForce, startDownload };
}

/** Runs `work` while the process is stopped, so that it sees only the result. */
async function whileFrozen(child, work) {
  child.kill('SIGSTOP');
  await work().finally(() => child.kill('SIGCONT'));
}

test.each([
  ['a plain folder', undefined],
  ['a folder that is not UTF-8', Buffer.from('Jos\xe9', 'latin1')],
])('saved lists leave the torrc in %s at once, while the level stays', async (_, folder) => {
  const { client, start, torrc, inForce, settings, listed } = await browserUser({ folder });
  const [before, clean] = [await settings(), torrc()];
  const { child, finished } = start('clean', '--level', '1', '--strict_nodes', '1', '--watch');
  await inForce();
  const control = await client.openControl();
  await control.send('SETEVENTS CONF_CHANGED');
  await whileFrozen(child, async () => {
    await client.command('SAVECONF');
    expect(torrc()).toMatch(/\$[0-9A-F]{40}[^]*StrictNodes 1/);
  });
  // Sooner than the heartbeat would notice.
  await expect.poll(torrc, { timeout: 8000 }).toBe(clean);
  await control.send('GETINFO version');
  expect([await listed('ExcludeExitNodes'), control.events]).toEqual([LIGHT, []]);

  child.kill('SIGKILL');
  await finished;
  await client.restart();
  expect(await settings()).toEqual(before);
});

test('the browser’s start-up save passes first, and the level is in force before Connect', async () => {
  const { client, start, torrc, inForce, listed } = await browserUser();
  const { child, output } = start('clean', '--level', '1', '--watch');
  await inForce();
  await client.browser.close();
  await expect.poll(() => output.stderr, PATIENCE).toContain('lost');
  await client.restart({ holdSave: true, connect: false });
  await expect.poll(() => output.stderr, PATIENCE).toContain('not connected');
  await new Promise((resolve) => setTimeout(resolve, 1500));
  expect(await listed('ExcludeExitNodes')).toEqual([]);

  await whileFrozen(child, async () => {
    await client.browser.finishStartUp();
    expect(torrc()).toMatch(/DisableNetwork 1\nExcludeExitNodes cedarExit\n/);
  });
  await inForce();
  expect(await client.command('GETCONF DisableNetwork')).toEqual(['DisableNetwork=1']);
});

test('lists are taken out although the browser closed right after saving them', async () => {
  const { client, start, torrc, inForce } = await browserUser();
  const clean = torrc();
  const { child, output, finished } = start('clean', '--level', '1', '--watch');
  await inForce();
  await whileFrozen(child, async () => {
    await client.command('SAVECONF');
    await client.browser.close();
  });
  await expect.poll(() => output.stderr, PATIENCE).toContain('lost');
  await expect.poll(torrc, PATIENCE).toBe(clean);
  child.kill('SIGTERM');
  expect(await finished).toMatchObject({ code: 0 });
});

test('the check-up calls saved lists an error, and the next clean takes them out', async () => {
  const { client, winnow, run, torrc } = await browserUser();
  const clean = torrc();
  await winnow('clean', '--level', '1');
  await client.command('SAVECONF');
  await winnow('clean', '--level', '1', '--dry-run');
  expect((await run('checkup')).json.findings).toContainEqual(
    expect.objectContaining({
      code: 'saved-by-winnow',
      severity: 'error',
      option: 'ExcludeExitNodes',
    }),
  );
  await winnow('clean', '--level', '1');
  expect(torrc()).toBe(clean);
});

test('lists that a plain restore left in the torrc are still Winnow’s to take out', async () => {
  const { client, winnow, torrc } = await browserUser();
  const clean = torrc();
  await winnow('clean', '--level', '1');
  await client.command('SAVECONF');
  expect(await winnow('restore')).toMatchObject({ savedInTorrc: client.torrc });
  await winnow('clean', '--level', '1');
  expect(torrc()).toBe(clean);
});

test('a save during tor’s download is repaired at once, and the download stays private', async () => {
  const { client, torrc, settings, startDownload } = await browserUser();
  const clean = torrc();
  const { child } = await startDownload();
  await whileFrozen(child, async () => {
    await client.command('SAVECONF');
    expect(torrc()).toContain(STRAY);
  });
  await expect.poll(torrc, PATIENCE).toBe(clean);
  expect(await settings()).toEqual(
    expect.arrayContaining(['FetchUselessDescriptors=1', '__AllDirActionsPrivate=1']),
  );
});

test.each([[['status']], [['restore']], [['clean', '--level', '1', '--dry-run']]])(
  'after a crash and a save, %j repairs tor and its torrc, and says what happened',
  async (args) => {
    const { client, run, torrc, settings, startDownload } = await browserUser();
    const before = await settings();
    const { child, finished } = await startDownload();
    child.kill('SIGKILL');
    await finished;
    await client.command('SAVECONF');
    await client.restart();
    expect(await settings()).toEqual(
      expect.arrayContaining(['FetchUselessDescriptors=1', '__AllDirActionsPrivate=0']),
    );

    const clean = torrc().replace(`${STRAY}\n`, '');
    expect(clean).not.toBe(torrc());
    const { code, stderr } = await run(...args);
    expect([code, await settings(), torrc()]).toEqual([0, before, clean]);
    expect(stderr).toContain('may have seen your address');
  },
);

test('another command leaves a download alone while its Winnow lives', async () => {
  const { client, run, startDownload } = await browserUser();
  const { child } = await startDownload();
  const control = await client.openControl();
  await whileFrozen(child, async () => {
    await control.send('SETEVENTS CONF_CHANGED');
    const before = await client.command('GETCONF FetchUselessDescriptors');
    expect((await run('status')).code).toBe(0);
    expect([await control.send('GETCONF FetchUselessDescriptors'), control.events]).toEqual([
      before,
      [],
    ]);
  });
});

test('an export that the user pasted into the browser’s torrc stays there', async () => {
  const { client, winnow, torrc } = await browserUser({ torrc: [] });
  const exported = `${client.torrc}.exported`;
  await winnow('clean', '--level', '1', '--dry-run', '--torrc_output', exported);
  const pasted = torrc() + readFileSync(exported, 'latin1');
  writeFileSync(client.torrc, pasted);
  const app = await Companion.start({
    control: client.control,
    dataDir: scratchFolder(),
    warn() {},
  });
  onTestFinished(() => app.quit());
  await expect
    .poll(() => app.current('state').attention, PATIENCE)
    .toMatchObject([{ action: 'saveCleanSettings' }]);
  expect(torrc()).toBe(pasted);
});

test('the user’s own private option stays on, also after a crash', async () => {
  const { client, winnow, settings, startDownload } = await browserUser();
  await client.command('SETCONF __AllDirActionsPrivate=1');
  const before = await settings();
  const { child, finished } = await startDownload();
  child.kill('SIGKILL');
  await finished;
  await winnow('restore');
  expect(await settings()).toEqual(before);
});

test('an option with no journal is reported, in tor or only in its torrc, and never removed unasked', async () => {
  const { client, run, torrc } = await browserUser({ torrc: [STRAY] });
  const saved = torrc();
  for (const value of [1, 0]) {
    await client.command(`SETCONF FetchUselessDescriptors=${value}`);
    const { code, json } = await run('checkup');
    const found = json.findings.filter((finding) => finding.code === 'address-exposed');
    expect([code, found]).toMatchObject([1, [{ severity: 'error', file: client.torrc }]]);
    for (const args of [['status'], ['clean', '--level', '1'], ['restore', '--save']])
      expect((await run(...args)).stderr).toContain('shows your internet address');
    expect(torrc()).toBe(saved);
  }
});

test('a hand-written torrc is never changed', async () => {
  const { client, winnow, settings, torrc } = await browserUser({ browser: false });
  await winnow('clean', '--level', '1');
  const copied = `${(await settings())[1].replace('=', ' ')}\n${STRAY}\n`;
  writeFileSync(client.torrc, copied);
  await winnow('clean', '--level', '2');
  await winnow('restore', '--save');
  expect(torrc()).toBe(copied);
});
