import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detailsDocument } from '../../network/onionoo/details.ts';
import { cleaningClient } from '../../support/cleaning-client.ts';

const stockClient = () => cleaningClient({ warm: false, browser: true });

/** Moves the cached answer's hour into the past. */
function anHourLater(dataDir) {
  const path = join(dataDir, 'onionoo.json');
  const stored = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...stored, data: { ...stored.data, nextAt: 0 } }));
}

test('through Onionoo, every relay gets the verdict that its own descriptor gives it', async () => {
  const [stock, warm] = await Promise.all([stockClient(), cleaningClient()]);
  const verdicts = ({ relays }) => relays.map((relay) => ({ ...relay, firstSeen: null }));
  for (const level of ['1', '2', '3']) {
    const [fromOnionoo, fromTor] = await Promise.all(
      [stock, warm].map(({ winnow }) => winnow('clean', '--level', level)),
    );
    expect([fromOnionoo.source, fromTor.source]).toEqual(['onionoo', 'tor']);
    expect(verdicts(fromOnionoo)).toEqual(verdicts(fromTor));
    expect(await stock.settings()).toEqual(await warm.settings());
    for (const { firstSeen } of fromOnionoo.relays)
      expect(Date.parse(firstSeen)).toBeLessThan(Date.now());
  }
  expect(warm.client.onionooRequests()).toEqual([]);
  expect(stock.client.onionooRequests()).toHaveLength(1);
  expect(await stock.client.command('GETINFO desc/all-recent')).toEqual(['desc/all-recent=', 'OK']);

  // Commands that request nothing name operators from what is cached.
  const stream = await stock.client.holdStream();
  const { circuits } = await stock.winnow('circuits');
  stream.close();
  expect(JSON.stringify(circuits)).toContain(`"operator":"${stream.exit.expected.operator}"`);
});

test('an hour later the same is asked whatever the level, and nothing new is a 304', async () => {
  const { client, winnow, dataDir, listed } = await stockClient();
  await winnow('clean', '--level', '1', '--dry-run');
  anHourLater(dataDir);
  await winnow('clean', '--level', '2');
  const [first, second, ...more] = client.onionooRequests();
  expect([first.status, second.status, more]).toEqual([200, 304, []]);
  expect(second.url).toBe(first.url);
  expect(second.headers).toEqual({ ...first.headers, 'if-modified-since': expect.any(String) });
  expect(first.headers['accept-encoding']).toBe('gzip');
  expect(await listed('ExcludeExitNodes')).toContain('noEmail');
});

test.each([
  ['down', 'error 503'],
  ['stall', 'did not finish answering within 2 seconds'],
  ['trickle', 'did not finish answering'],
  ['cut-short', 'cut off or garbled'],
  ['gzip-bomb', 'limit of 16 MiB'],
  ['stale', 'out of date'],
  ['other-network', 'only 0 of the 24 relays'],
  ['no-descriptors', 'only 0 of the 24 relays'],
  ['blanked', 'hardly any relay has contact details'],
  ['newer-version', 'needs a newer Winnow'],
])('an Onionoo that is %s is named, and the private download follows', async (fault, cause) => {
  const { client, start, settings } = await stockClient();
  const before = await settings();
  client.setOnionoo(fault);
  const timeout = ['stall', 'trickle'].includes(fault) ? ['--timeout', '2'] : [];
  const { child, output, finished } = start('clean', '--level', '2', ...timeout);
  await expect.poll(settings, { timeout: 90_000 }).toContain('FetchUselessDescriptors=1');
  expect(await settings()).toContain('__AllDirActionsPrivate=1');
  expect(output.stderr).toContain(cause);
  child.kill('SIGINT');
  await finished;
  expect(await settings()).toEqual(before);
});

test('an answer that takes longer than the timeout is waited for while it keeps coming', async () => {
  const { client, run } = await stockClient();
  client.setOnionoo('slow');
  const { json, stderr } = await run('clean', '--level', '2', '--timeout', '5');
  expect(json).toMatchObject({ source: 'onionoo', applied: true });
  expect(stderr).toMatch(/Asking Onionoo.*\[#+\.+\] \d+\/24/);
});

test('behind a bridge at 20 kB/s, an answer of the real network’s size gets there', async () => {
  const bridge = { bytesPerSecond: 20_000 };
  const { network, run } = await cleaningClient({ warm: false, browser: true, bridge });
  // Sent as it is, so that half a megabyte is on the wire.
  const strangers = Array.from({ length: 4000 }, () => ({
    fingerprint: randomBytes(20).toString('hex'),
    contact: null,
  }));
  const fields = ['fingerprint', 'contact', 'platform', 'first_seen'];
  const details = detailsDocument([...network.relays, ...strangers], { fields }, Date.now());
  expect(details.length).toBeGreaterThan(480_000);
  const onionoo = `https://${network.startWebSite({ files: { '/details': details } }).address}`;
  const { json, stderr } = await run('clean', '--onionoo', onionoo, '--timeout', '15');
  expect(json, stderr).toMatchObject({ source: 'onionoo', applied: true });
});

test('hostile text from Onionoo stays text, and adds no relay', async () => {
  const { network, client, run, dataDir, listed } = await stockClient();
  client.setOnionoo('hostile');
  const report = join(dataDir, 'relays.json');
  const { json, stdout, stderr } = await run('clean', '--level', '2', '--relays_output', report);
  expect(json.source).toBe('onionoo');
  expect(json.relays.map(({ nickname }) => nickname).sort()).toEqual(
    network.relays.map(({ nickname }) => nickname).sort(),
  );
  expect(await listed('ExcludeExitNodes')).toEqual([
    'hostileText',
    'noContact',
    'noEmail',
    'unflagged',
  ]);
  for (const { firstSeen } of json.relays.filter((relay) => relay.firstSeen)) {
    expect(Date.parse(firstSeen)).toBeGreaterThan(Date.UTC(2002, 0));
    expect(Date.parse(firstSeen)).toBeLessThan(Date.now());
  }
  expect(stdout + stderr + readFileSync(report, 'utf8')).not.toMatch(/[^\P{Cc}\n]|\p{Cf}/u);
});

test('once there is an answer, an outage or blanked contacts leave the plan as it is', async () => {
  const { client, winnow, run, dataDir, settings } = await stockClient();
  await winnow('clean', '--level', '2');
  const inForce = await settings();
  const control = await client.openControl();
  await control.send('SETEVENTS CONF_CHANGED');
  for (const fault of ['down', 'blanked']) {
    client.setOnionoo(fault);
    anHourLater(dataDir);
    const { code, json, stderr } = await run('clean', '--level', '2');
    expect([code, json.source]).toEqual([0, 'onionoo']);
    expect(/may be a fault, or an attack/.test(stderr), stderr).toBe(fault === 'blanked');
  }
  await control.send('GETINFO version');
  expect([await settings(), control.events]).toEqual([inForce, []]);
});

test('an operator’s check asks Onionoo again once its answer is an hour old', async () => {
  const { client, run, dataDir } = await stockClient();
  const check = () => run('contact', '--check', 'birchExit');
  await check();
  anHourLater(dataDir);
  expect((await check()).json.proof).toBe('verified');
  expect(client.onionooRequests()).toHaveLength(2);
});
