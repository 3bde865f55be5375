import { readdirSync, writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Companion } from '../../../../main/engine/app/companion.ts';
import { startFakeTor } from '../../../support/fake-tor.ts';
import {
  madeUpFingerprint,
  madeUpRelay,
  smallNetwork,
} from '../../../support/made-up-directory.ts';
import { scratchFolder } from '../../../support/scratch.ts';

// Churn and odd replies that a practice network cannot produce on demand.

const poll = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
const exit = (number, traits) => madeUpRelay(number, { flags: ['Exit'], ...traits });

async function fakeTor(path = join(scratchFolder(), 'control'), options = {}) {
  const tor = await startFakeTor(path, options);
  onTestFinished(() => tor.stop());
  return tor;
}

async function open(tor, dataDir = scratchFolder()) {
  const app = await Companion.start({
    control: tor?.path,
    dataDir,
    timeoutMs: 1000,
    warn: () => undefined,
  });
  onTestFinished(() => app.quit().catch(() => undefined));
  const notices = [];
  app.onNotice((notice) => notices.push(notice));
  return { app, dataDir, notices, state: () => app.current('state'), ...app.handlers };
}

async function activeAtLight(tor) {
  const running = await open(tor);
  await running.updateSettings({ welcomed: true });
  await poll(() => running.state().previews[1]).toBeDefined();
  await running.apply(1);
  expect(running.state().headline).toBe('active');
  return running;
}

const sent = (tor) => tor.commands.filter((line) => line.startsWith('SETCONF Exclude'));

async function newConsensus(tor, running, relays) {
  tor.setRelays(relays);
  tor.emit('NEWCONSENSUS');
  await poll(() => running.relays().length).toBe(relays.length);
}

test('nothing is surveyed before the user agrees', async () => {
  const tor = await fakeTor();
  const { state } = await open(tor);
  await poll(() => state().headline).toBe('off');
  expect(tor.commands.filter((line) => /desc\/|^SETCONF/.test(line))).toEqual([]);
});

test('a new consensus sends nothing for nothing, holds small changes, and sends large ones', async () => {
  const tor = await fakeTor();
  const running = await activeAtLight(tor);
  const relays = [...smallNetwork(), exit(20)];
  await newConsensus(tor, running, relays);
  relays.push(exit(21, { contact: null, bandwidth: 1 }));
  await newConsensus(tor, running, relays);
  expect(sent(tor)).toHaveLength(1);
  expect(running.relayDetail(madeUpFingerprint(21))).toMatchObject({
    exclusion: 'none',
    reasons: ['Empty'],
  });

  await newConsensus(tor, running, [...relays, exit(22, { contact: null })]);
  await poll(() => sent(tor).length).toBe(2);
  for (const number of [4, 21, 22])
    expect(tor.conf.ExcludeExitNodes).toContain(madeUpFingerprint(number));
});

test('a small change that has waited for hours is sent', async () => {
  const tor = await fakeTor();
  const running = await activeAtLight(tor);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 4 * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
  await newConsensus(tor, running, [...smallNetwork(), exit(21, { contact: null, bandwidth: 1 })]);
  await poll(() => tor.conf.ExcludeExitNodes).toContain(madeUpFingerprint(21));
});

test('a later plan that the floor refuses is reported, and the old one stays', async () => {
  const tor = await fakeTor();
  const running = await activeAtLight(tor);
  await newConsensus(tor, running, [
    ...smallNetwork(),
    exit(20, { contact: null, bandwidth: 1e6 }),
  ]);
  await poll(running.state).toMatchObject({
    headline: 'attention',
    attention: [{ problem: { code: 'floor' } }],
  });
  expect([running.notices, sent(tor).length]).toEqual([['plan-refused'], 1]);
});

test('at the next start, the level is in force before tor has connected', async () => {
  const tor = await fakeTor();
  const first = await activeAtLight(tor);
  await first.app.quit();
  expect(tor.conf.ExcludeExitNodes).toBeUndefined();

  tor.setRelays([]);
  Object.assign(tor.info, {
    'process/pid': '1',
    'status/bootstrap-phase': 'NOTICE BOOTSTRAP PROGRESS=0',
  });
  const { state } = await open(tor, first.dataDir);
  await poll(() => tor.conf.ExcludeExitNodes).toContain(madeUpFingerprint(4));
  await poll(state).toMatchObject({
    headline: 'not-connected',
    connection: { state: 'bootstrapping' },
  });
});

test('a tor that says OK and does nothing is never shown as active', async () => {
  const tor = await fakeTor(undefined, {
    intercept: (line) => (line.startsWith('SETCONF') ? '250 OK\r\n' : undefined),
  });
  const { state, updateSettings, apply } = await open(tor);
  await updateSettings({ welcomed: true });
  await poll(() => state().previews[1]).toBeDefined();
  await expect(apply(1)).rejects.toThrow('read back differently');
  expect(state()).toMatchObject({ headline: 'off', inForce: null, wanted: null });
});

test('a broken list changes nothing, and refuses Apply', async () => {
  const tor = await fakeTor();
  const { dataDir, state, apply } = await activeAtLight(tor);
  writeFileSync(join(dataDir, 'lists.yaml'), 'BadNodes: {ExcludeNodes: {BadExit: [not a relay]}}');
  await expect(apply(2)).rejects.toThrow('lists.yaml');
  expect([state().headline, sent(tor).length]).toEqual(['attention', 1]);
});

test('slices of the relay table add up to the whole', async () => {
  const { relays } = await activeAtLight(await fakeTor());
  expect(relays()).toHaveLength(12);
  expect([...relays({ start: 0, end: 3 }), ...relays({ start: 3, end: 99 })]).toEqual(relays());
});

test('when Tor Browser opens, the level moves to it from the other tor', async () => {
  const runtime = scratchFolder();
  vi.stubEnv('XDG_RUNTIME_DIR', runtime);
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ['Tor', 'Tor-1']) await mkdir(join(runtime, name));
  const other = await fakeTor(join(runtime, 'Tor-1/control.socket'));
  const { app } = await activeAtLight(undefined);
  const browser = await fakeTor(join(runtime, 'Tor/control.socket'));
  await poll(() => browser.conf.ExcludeExitNodes).toContain(madeUpFingerprint(4));
  expect(other.conf.ExcludeExitNodes).toBeUndefined();
  await app.quit(); // Before the fakes stop, or discovery would move on to the usual ports.
});

test('Forget everything restores tor and leaves no file', async () => {
  const tor = await fakeTor();
  const { dataDir, state, listRelay, forgetEverything } = await activeAtLight(tor);
  await listRelay({ fingerprint: madeUpFingerprint(7), list: 'block' });
  expect(tor.conf.ExcludeExitNodes).toContain(madeUpFingerprint(7));
  await forgetEverything();
  expect(state()).toMatchObject({
    headline: 'off',
    wanted: null,
    previews: {},
    settings: { welcomed: false },
  });
  expect([tor.conf.ExcludeExitNodes, readdirSync(dataDir)]).toEqual([undefined, []]);
});

test('quitting leaves alone what a Winnow with another data folder has applied', async () => {
  const tor = await fakeTor();
  await activeAtLight(tor);
  const bystander = await open(tor);
  await poll(bystander.state).toMatchObject({ attention: [{ problem: { code: 'leftovers' } }] });
  await bystander.app.quit();
  expect(tor.conf.ExcludeExitNodes).toContain(madeUpFingerprint(4));
});

test('quitting while the connection is being set up still restores, and hangs up', async () => {
  const tor = await fakeTor();
  const first = await activeAtLight(tor);
  const sockets = new Set();
  const quitting = new Promise((resolve) => {
    tor.intercept = (line, socket) => {
      if (line.startsWith('SETEVENTS') && sockets.size === 0) resolve(first.app.quit());
      if (line.startsWith('SETEVENTS')) sockets.add(socket);
    };
  });
  tor.hangUp();
  await quitting;
  expect(tor.conf.ExcludeExitNodes).toBeUndefined();
  await poll(() => [...sockets].every((socket) => socket.destroyed)).toBe(true);
});

test('blocking a small relay everywhere does not cost the layer-2 guards', async () => {
  const tor = await fakeTor();
  const { listRelay } = await activeAtLight(tor);
  await listRelay({ fingerprint: madeUpFingerprint('absent'), list: 'block' });
  expect(tor.conf.ExcludeNodes).toContain(madeUpFingerprint('absent'));
  expect(tor.commands).not.toContain('SIGNAL NEWNYM');
});

test('a guard is marked as soon as tor uses it', async () => {
  const tor = await fakeTor();
  const { relayDetail } = await activeAtLight(tor);
  const guard = madeUpFingerprint(1);
  expect(relayDetail(guard).ownGuard).toBe(false);
  tor.info['entry-guards'] = `$${guard}~relay1 up`;
  tor.emit(`GUARD ENTRY $${guard}~relay1 UP`);
  await poll(() => relayDetail(guard).ownGuard).toBe(true);
});

test('the check-up opens no network share that the control port names', async () => {
  // On Linux these are plain paths, so a check-up that did open them would find the files.
  const folder = scratchFolder();
  writeFileSync(join(folder, 'torrc'), 'SocksPort 9050\n');
  writeFileSync(join(folder, 'state'), 'TorVersion Tor 0.4.9.11\n');
  const paths = {
    conf: { DataDirectory: `/${folder}` },
    info: { 'config-file': `/${folder}/torrc` },
  };
  const { state, checkup, torState } = await open(await fakeTor(undefined, paths));
  await poll(() => state().headline).toBe('off');
  expect(await checkup()).toMatchObject({ torrc: null });
  await expect(torState()).rejects.toThrow('another computer');
});

test('a new entry is not shown before tor has it', async () => {
  const tor = await fakeTor();
  const running = await activeAtLight(tor);
  const text = madeUpFingerprint(6);
  let release;
  const held = new Promise((resolve) => {
    tor.intercept = async (line) => {
      if (line.startsWith('SETCONF')) await new Promise((go) => resolve((release = go)));
    };
  });
  const adding = running.addListEntry({ list: 'blockAsExit', text, note: '', confirmed: false });
  await held;
  tor.intercept = undefined;
  const seen = running.lists().then(({ entries }) => [entries.length, tor.conf.ExcludeExitNodes]);
  setTimeout(release, 300);
  expect(await seen).toEqual([1, expect.stringContaining(text)]);
  await adding;
});

test('closing a route spares a leg that still awaits its guard, which tor would blame', async () => {
  const hops = [1, 2, 3].map((number) => `$${madeUpFingerprint(number)}~relay${number}`).join();
  const leg = 'BUILD_FLAGS=NEED_CAPACITY PURPOSE=CONFLUX_UNLINKED CONFLUX_ID=AB';
  const status = [`7 BUILT ${hops} ${leg}`, `8 EXTENDED ${leg}`, `9 BUILT ${hops} ${leg}`];
  const tor = await fakeTor(undefined, { info: { 'circuit-status': status.join('\n') } });
  const running = await open(tor);
  await poll(() => running.state().headline).toBe('off');
  await running.closeCircuits(['7']);
  expect(tor.commands.filter((line) => line.startsWith('CLOSECIRCUIT'))).toEqual([
    'CLOSECIRCUIT 7',
    'CLOSECIRCUIT 9',
  ]);
});
