import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { practiceNetwork } from '../../network/index.ts';
import { cleaningClient } from '../../support/cleaning-client.ts';

const ownTorrc = () => {
  const { fingerprint } = practiceNetwork().relay('noEmail');
  return [
    'ExcludeNodes {lu},10.0.0.0/8',
    `ExcludeExitNodes $${fingerprint.toLowerCase()}~noEmail,cedarExit`,
  ];
};

test('the user’s own settings stay in force, and come back exactly', async () => {
  const { winnow, settings } = await cleaningClient({
    torrc: [...ownTorrc(), 'ExitNodes {de},{nl},{se},{us}'],
  });
  const before = await settings();
  await winnow('clean', '--level', '2');
  const { relays, warnings } = await winnow(
    'clean',
    '--level',
    '3',
    '--scope',
    'all',
    '--strict_nodes',
    '1',
  );
  const during = await settings();
  for (const [index, line] of before.slice(0, 2).entries()) expect(during[index]).toContain(line);
  expect(during.slice(2, 4)).toEqual([before[2], 'StrictNodes=1']);
  expect(warnings.join()).toContain('Your own ExitNodes');
  expect(relays.find(({ nickname }) => nickname === 'cedarExit')).toMatchObject({
    excluded: true,
    reasons: ['OwnSetting'],
  });

  expect(await winnow('restore')).toMatchObject({ restored: true });
  expect(await settings()).toEqual(before);
  expect(await winnow('restore')).toMatchObject({ restored: false });
});

test('restore undoes a Winnow that was killed, even with its data folder gone', async () => {
  const { winnow, start, settings, listed, dataDir } = await cleaningClient({ torrc: ownTorrc() });
  const before = await settings();
  const { child, finished } = start('clean', '--level', '2', '--watch');
  await expect.poll(() => listed('ExcludeExitNodes'), { timeout: 30_000 }).toContain('noContact');
  child.kill('SIGKILL');
  await finished;
  rmSync(dataDir, { recursive: true });
  expect(await winnow('status')).toMatchObject({ level: 0, state: 'changed' });
  expect(await winnow('restore')).toMatchObject({ restored: true });
  expect(await settings()).toEqual(before);
});

test('lists that Tor Browser saved into its torrc are recognised, and can be taken out', async () => {
  const { client, winnow, run, settings, listed } = await cleaningClient({ torrc: ownTorrc() });
  const before = await settings();
  await client.command('SAVECONF');
  const cleanTorrc = readFileSync(client.torrc, 'utf8');
  await winnow('clean', '--level', '3', '--strict_nodes', '1');
  await client.command('SAVECONF');
  const saved = readFileSync(client.torrc);
  await winnow('clean', '--level', '1');
  // What the torrc holds is no longer the last plan, as Winnow 0.1 could leave it.
  writeFileSync(client.torrc, saved);
  const { json, stderr } = await run('restore');
  expect(json).toMatchObject({ restored: true, saved: false, savedInTorrc: client.torrc });
  expect(stderr).toContain('winnow restore --save');

  await client.restart();
  expect(await listed('ExitNodes')).toContain('birchExit');
  expect(await winnow('status')).toMatchObject({
    level: 0,
    state: 'changed',
    savedInTorrc: client.torrc,
  });
  expect(await winnow('restore', '--save')).toEqual({
    restored: true,
    saved: true,
    savedInTorrc: null,
  });
  expect(await settings()).toEqual(before);
  expect(readFileSync(client.torrc, 'utf8')).toBe(cleanTorrc);
});

test('what another controller added meanwhile survives a restore', async () => {
  const { client, winnow } = await cleaningClient();
  await winnow('clean', '--level', '2');
  const [line] = await client.command('GETCONF ExcludeExitNodes');
  const asSet = [...new Set(line.split('=')[1].split(','))].reverse();
  await client.command(`SETCONF ExcludeExitNodes=${[...asSet, 'birchExit'].join()}`);
  expect(await winnow('status')).toMatchObject({ level: 0, state: 'changed' });
  await winnow('restore');
  expect(await client.command('GETCONF ExcludeExitNodes')).toEqual(['ExcludeExitNodes=birchExit']);
});

test('what the user then wrote into the torrc is theirs, even if Winnow had set the same', async () => {
  const { network, client, winnow, settings } = await cleaningClient();
  await winnow('clean', '--level', '1', '--strict_nodes', '1');
  const same = ['noContact', 'unflagged'].map((name) => `$${network.relay(name).fingerprint}`);
  writeFileSync(client.torrc, `StrictNodes 1\nExcludeExitNodes ${same.join()}\n`);
  await client.command('SIGNAL RELOAD');
  const reloaded = await settings();
  await winnow('restore');
  expect(await settings()).toEqual(reloaded);
});

test('StrictNodes comes back although another controller has replaced the lists', async () => {
  const { client, winnow, settings } = await cleaningClient();
  await winnow('clean', '--level', '1', '--strict_nodes', '1');
  await client.command('SETCONF ExcludeExitNodes=birchExit');
  await winnow('restore');
  expect(await settings()).toEqual(
    expect.arrayContaining(['StrictNodes=0', 'ExcludeExitNodes=birchExit']),
  );
});

test('level 0 restores a tor that is not connected', async () => {
  const { winnow } = await cleaningClient({ torrc: ['DisableNetwork 1'] });
  expect(await winnow('clean', '--level', '0')).toMatchObject({ level: 0, restored: false });
});
