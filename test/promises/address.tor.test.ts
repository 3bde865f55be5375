import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { passesLevel, practiceNetwork } from '../network/index.ts';
import { runWinnow, startWinnow } from '../support/run-winnow.ts';

// Promise 8: no stranger learns the user's address.

/** tor looks for a consensus once a minute, and only then, once a minute, for descriptors. */
const PATIENCE = { timeout: 270_000 };
const SLOW = { timeout: 300_000 };

const network = practiceNetwork();
afterAll(() => network.stop());

/** A Tor Browser whose connections are watched from before its user presses Connect. */
async function watchedBrowser(source, bridge) {
  const client = await network.startClient({ browser: { connect: false }, bridge });
  client.setSite('stalled.example', 'down');
  if (source === 'tor') client.setOnionoo('down');
  const flags = [
    ...['--control', client.control, '--data-dir', join(client.dataDir, 'winnow')],
    ...network.flags,
  ];
  return { client, flags, connections: await client.watchConnections() };
}

async function cleanOnce({ client, flags }, { expect }) {
  await client.browser.connect();
  const { code, stderr } = await runWinnow(['clean', '--level', '3', ...flags]);
  expect(code, stderr).toBe(0);
  expect(passesLevel(await client.exitUsed(), 3)).toBe(true);
  expect(await runWinnow(['restore', ...flags])).toMatchObject({ code: 0 });
}

async function cleanAndWatch({ client, flags }, { expect, onTestFinished }) {
  const { child, output, finished } = startWinnow(['clean', '--level', '2', '--watch', ...flags]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => output.stderr, PATIENCE).toContain('connect');
  await client.browser.connect();
  await expect.poll(() => output.stderr, PATIENCE).toContain('is in force');
  expect(passesLevel(await client.exitUsed(), 2)).toBe(true);
  child.kill('SIGTERM');
  expect(await finished).toMatchObject({ code: 0 });
}

test.concurrent(
  'behind a bridge with no Onionoo, tor dials only the bridge and keeps working',
  SLOW,
  async ({ expect }) => {
    const { client, flags, connections } = await watchedBrowser('tor', true);
    await client.browser.connect();
    const { code, stderr } = await runWinnow(['clean', '--level', '2', ...flags]);
    expect(client.onionooRequests()).not.toEqual([]);

    // Under UseBridges, a tor that holds every relay's full descriptor can build no circuit.
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Onionoo[^]*While you use a bridge/)]);
    await client.exitUsed();
    expect(await connections.strangers()).toEqual([]);
    expect(connections.dialled()).toEqual(['bridge']);
  },
);

// The slow route comes first, so that its waits overlap.
test.concurrent.for([
  { source: 'tor', use: cleanOnce, name: 'download: clean dials only guards' },
  { source: 'tor', use: cleanAndWatch, name: 'download: --watch dials only guards' },
  { source: 'onionoo', use: cleanOnce, name: 'Onionoo: clean dials only guards' },
  { source: 'onionoo', use: cleanAndWatch, name: 'Onionoo: --watch dials only guards' },
  { source: 'onionoo', use: cleanOnce, name: 'Onionoo: clean dials only the bridge', bridge: true },
])('$name', SLOW, async ({ source, use, bridge }, context) => {
  const { expect } = context;
  const browser = await watchedBrowser(source, bridge);
  const { client, connections } = browser;
  await use(browser, context);

  expect(await connections.strangers()).toEqual([]);
  expect(connections.dialled()).not.toEqual([]);
  const statuses = new Set(client.onionooRequests().map(({ status }) => status));
  expect(statuses).toEqual(new Set([source === 'tor' ? 503 : 200]));
  const descriptors = (await client.command('GETINFO desc/all-recent')).join('\n');
  expect(descriptors.includes('router birchExit')).toBe(source === 'tor');
  expect(await client.command('GETCONF FetchUselessDescriptors __AllDirActionsPrivate')).toEqual([
    'FetchUselessDescriptors=0',
    '__AllDirActionsPrivate=0',
  ]);
});
