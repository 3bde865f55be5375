import { expect, test } from 'vitest';
import { allowsExiting, passesLevel } from '../../network/index.ts';
import { cleaningClient, fingerprintsIn, nicknames } from '../../support/cleaning-client.ts';

test('each level gives every relay the right verdict, and tor the right lists', async () => {
  const { network, winnow, listed, settings } = await cleaningClient();
  const exits = network.relays.filter(allowsExiting);
  const before = await settings();
  for (const level of [1, 2, 3]) {
    const failing = exits.filter((relay) => !passesLevel(relay, level));
    const { relays, cost } = await winnow('clean', '--level', String(level));
    expect(nicknames(relays)).toEqual(nicknames(network.relays));
    expect(nicknames(relays.filter(({ excluded }) => excluded))).toEqual(nicknames(failing));
    expect(relays.filter(({ reasons }) => reasons.length === 0)).toEqual([]);
    expect(cost.exitsKept).toBe(exits.length - failing.length);
    expect(await listed('ExcludeExitNodes')).toEqual(nicknames(failing));
    expect(await listed('ExcludeNodes')).toEqual([]);
    expect(await listed('ExitNodes')).toEqual(
      level === 3 ? nicknames(exits.filter((relay) => passesLevel(relay, 3))) : [],
    );
    expect(await winnow('status')).toMatchObject({ level, bootstrap: 100, state: 'active' });
    if (level < 3) continue;
    for (const { nickname, expected } of network.relays) {
      const { proof, operator } = expected;
      expect(relays.find((relay) => relay.nickname === nickname)).toMatchObject({
        nickname,
        proof,
        operator,
      });
    }
  }
  expect(await winnow('clean', '--level', '0')).toMatchObject({
    restored: true,
    cost: { exitShare: 1 },
  });
  expect(await settings()).toEqual(before);
  expect(await winnow('status')).toMatchObject({ level: 0, state: 'off' });
});

test('at Strict, twenty fresh connections all leave through verified exits', async () => {
  const { client, winnow } = await cleaningClient();
  await winnow('clean', '--level', '3');
  const used = await Promise.all(Array.from({ length: 20 }, () => client.exitUsed()));
  expect(nicknames(used.filter(({ expected }) => expected.proof !== 'verified'))).toEqual([]);

  const requests = client.requests().length;
  const control = await client.openControl();
  await control.send('SETEVENTS CONF_CHANGED');
  await winnow('clean', '--level', '3');
  await control.send('GETINFO version');
  expect(client.requests().slice(requests)).toEqual([]);
  expect(control.events).toEqual([]);
});

test('a stock client gets its descriptors with no torrc edit, and Ctrl-C or a crash leaves no trace', async () => {
  const { winnow, run, start, settings, listed } = await cleaningClient({ warm: false });
  const before = await settings();
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const { child, finished } = start('clean', '--level', '1', '--onionoo', 'off');
    await expect.poll(settings, { timeout: 30_000 }).toContain('FetchUselessDescriptors=1');
    child.kill(signal);
    const { code } = await finished;
    if (signal === 'SIGINT') expect(code).toBe(130);
    else expect(await winnow('restore')).toMatchObject({ restored: true });
    expect(await settings()).toEqual(before);
  }

  const { code, stderr, json } = await run(
    'clean',
    '--level',
    '1',
    '--dry-run',
    '--onionoo',
    'off',
  );
  expect(code, stderr).toBe(0);
  expect(stderr).toMatch(/many megabytes[^]*Downloading relay details \[\.+\] 0\/24/);
  expect(nicknames(json.relays.filter(({ excluded }) => excluded))).toEqual([
    'noContact',
    'unflagged',
  ]);
  expect(await settings()).toEqual(before);
  expect(await listed('ExcludeExitNodes')).toEqual([]);
});

test('scope all spares the guards, and onion sites load although it excludes every layer-2 guard', async () => {
  const { network, client, winnow, run, listed } = await cleaningClient();
  const control = await client.openControl();
  await control.send('SETEVENTS GUARD');
  const picked = () =>
    fingerprintsIn(control.events.filter((line) => line.includes('GOOD_L2')).join());
  const guards = () =>
    client.command('GETINFO entry-guards').then((lines) => fingerprintsIn(lines.join()));
  const failing = network.relays.filter(
    (relay) => !passesLevel(relay, 3) && relay.role !== 'guard',
  );

  // For one pick, leave tor nothing but relays that Strict excludes.
  const others = network.relays.filter((relay) => !failing.includes(relay));
  await control.send(`SETCONF ExcludeNodes=${others.map(({ fingerprint }) => fingerprint).join()}`);
  await control.send('SIGNAL NEWNYM');
  await expect.poll(() => picked().length, { timeout: 30_000 }).toBe(4);
  await control.send('SETCONF ExcludeNodes');
  const [layer2, guardsBefore] = [picked(), await guards()];

  const { code, stderr } = await run('clean', '--level', '3', '--scope', 'all');
  expect(code, stderr).toBe(0);
  expect(stderr).toContain('layer-2 guards');
  expect(await listed('ExcludeNodes')).toEqual(nicknames(failing));
  expect(failing.map(({ fingerprint }) => fingerprint)).toEqual(expect.arrayContaining(layer2));
  expect(await guards()).toEqual(guardsBefore);
  expect((await client.command('GETINFO entry-guards')).join()).not.toContain('unusable');

  await expect.poll(() => picked().length, { timeout: 30_000 }).toBe(8);
  expect(
    (await client.fetch(`http://${network.onionAddress}/`, { timeoutMs: 90_000 })).status,
  ).toBe(200);
  const again = await winnow('clean', '--level', '3', '--scope', 'all');
  expect(again.relays.find(({ nickname }) => nickname === 'silentGuard')).toMatchObject({
    excluded: false,
    reasons: ['Guard', 'Empty', 'NoEmail', 'NotGood'],
  });
  expect(picked()).toHaveLength(8);
});

test('the floor counts the user’s own settings, and a refusal changes nothing', async () => {
  const { run, settings } = await cleaningClient({
    torrc: ['ExcludeExitNodes {de},{nl},{se},{ch},{at}'],
  });
  const before = await settings();
  const { code, stderr, json } = await run('clean', '--level', '3');
  expect(code).toBe(3);
  expect(json).toMatchObject({ applied: false, cost: { exitShare: 0 }, error: { code: 'floor' } });
  expect(stderr).toContain('your own tor settings');
  expect(await settings()).toEqual(before);
});

test('circuits shows a connection that stays on a newly excluded exit', async () => {
  const { network, client, winnow, run } = await cleaningClient({ torrc: ['ExitNodes noContact'] });
  const stream = await client.holdStream('news.example');
  await client.command('SETCONF ExitNodes');
  expect((await run('clean', '--level', '1')).stderr).toContain(
    '1 connection that was already open',
  );

  const { circuits } = await winnow('circuits');
  const carrying = circuits.filter(({ streams }) => streams.length > 0);
  expect(carrying).toMatchObject([{ kind: 'exit', onExcludedExit: true }]);
  expect(carrying[0].hops.map(({ role }) => role)).toEqual(['guard', 'middle', 'exit']);
  expect(carrying[0].hops[2]).toMatchObject({
    fingerprint: network.relay('noContact').fingerprint,
    relay: { country: 'us', exclusion: 'exit', proof: 'none' },
  });
  stream.close();
});

test('the guards that tor goes back to after bridges are spared too', async () => {
  const { network, client, winnow, listed } = await cleaningClient();
  const { address, fingerprint } = network.relay('hazelMiddle');
  // Tor writes its state file when it stops.
  await client.restart();
  await client.command(`SETCONF UseBridges=1 Bridge="${address}:9001 ${fingerprint}"`);
  expect((await client.command('GETINFO entry-guards')).join()).not.toContain('silentGuard');
  await winnow('clean', '--level', '1', '--scope', 'all');
  expect(await listed('ExcludeNodes')).toEqual(['noContact', 'unflagged']);
});
