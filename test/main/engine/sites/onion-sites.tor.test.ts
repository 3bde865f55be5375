import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { OnionSites } from '../../../../main/engine/sites/onion-sites.ts';
import { openSession } from '../../../../main/engine/session.ts';
import { practiceNetwork } from '../../../network/index.ts';
import { canaryText, daysAgo, GnuPG, hosted } from '../../onions/gnupg.ts';
import { hostNamed } from '../../onions/hosts.ts';
import { OTHER_UNACCOUNTABLE, startSteeredSite, UNACCOUNTABLE } from '../../onions/steered-site.ts';

const network = practiceNetwork();
const gpg = new GnuPG();
const dataDir = mkdtempSync(join(tmpdir(), 'winnow-'));
const fingerprints = (nicknames) => nicknames.map((name) => network.relay(name).fingerprint);
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const onDisk = () =>
  readdirSync(dataDir)
    .map((name) => readFileSync(join(dataDir, name), 'utf8'))
    .join();

const notices = [];
let client, session, sites, view, steered, events;
/** Stands in for a level. */
let excluded = [];

async function replan() {
  const list = excluded.filter((relay) => !sites.introductionPoints().has(relay));
  await session.tor.setConf({ ExcludeNodes: list.join(), StrictNodes: '1' });
}

beforeAll(async () => {
  [client, steered] = await Promise.all([
    network.startClient({ torrc: ['VanguardsLiteEnabled 0'] }),
    startSteeredSite(network, UNACCOUNTABLE),
  ]);
  const options = {
    dataDir,
    control: client.control,
    caFile: network.caFile,
    timeoutMs: 30_000,
    warn: console.warn,
  };
  session = await openSession(options);
  sites = await OnionSites.open({
    options,
    session: () => session,
    labelOf: (relay) => ({ operator: null, exclusion: excluded.includes(relay) ? 'all' : 'none' }),
    replan,
    notify: (notice) => notices.push(notice),
    publish: (_, value) => (view = value),
  });
  sites.attach(session);
  const watcher = await client.openControl();
  await watcher.send('SETEVENTS HS_DESC');
  events = watcher.events;
});

afterAll(async () => {
  sites.stop();
  session.close();
  gpg.remove();
  rmSync(dataDir, { recursive: true });
  await network.stop();
});

test('saving a site asks nobody about it while nothing is excluded', async () => {
  const host = hostNamed('quiet');
  await sites.handlers.saveSite(host);
  await sites.handlers.lookUpOnion(network.onionAddress);
  await eventually(() => expect(events.join()).toContain(network.onionAddress.slice(0, 56)));
  expect(events.join()).not.toContain(host.slice(0, 56));
  await sites.handlers.forgetSite(host);
});

test('a blocked site is offered, never allowed unasked, and its waiting page loads once saved', async () => {
  excluded = fingerprints([...UNACCOUNTABLE, ...OTHER_UNACCOUNTABLE]);
  await replan();
  let loaded = false;
  const page = client.fetch(`http://www.${steered.address}/`).finally(() => (loaded = true));

  await eventually(() => expect(view.blocked).toEqual([steered.address]));
  expect(notices).toEqual(['site-blocked']);
  expect(sites.introductionPoints().size).toBe(0);
  expect(onDisk()).not.toContain(steered.id);
  expect(await sites.handlers.checkMirror(steered.address)).toMatchObject({
    verdict: 'unreachable',
    problems: [expect.stringMatching(/Save the site/)],
  });
  expect(loaded).toBe(false);

  await sites.handlers.saveSite(steered.address);
  expect((await page).status).toBe(200);
  expect(view).toMatchObject({ blocked: [], saved: [{ reach: { blocked: false } }] });
  for (const relay of sites.introductionPoints()) expect(onDisk()).not.toContain(relay);
});

test('a saved site is followed to new introduction points, and the old ones are let go', async () => {
  await steered.rotateTo(OTHER_UNACCOUNTABLE);
  await client.command('SIGNAL NEWNYM');
  expect((await client.fetch(`http://${steered.address}/`)).status).toBe(200);
  expect(fingerprints(OTHER_UNACCOUNTABLE)).toEqual(
    expect.arrayContaining([...sites.introductionPoints()]),
  );

  await sites.handlers.forgetSite(steered.address);
  const [list] = await client.command('GETCONF ExcludeNodes');
  for (const relay of excluded) expect(list).toContain(relay);
});

test('a recheck compares mirrors, and tells once of a lapsed canary and of a changed key', async () => {
  // The site that was just forgotten is blocked again, and a late descriptor would tell of that.
  excluded = [];
  await replan();
  const [main, same, behind, down] = [1, 2, 3, 4].map(() => network.startWebSite({ files: {} }));
  const key = gpg.newKey('Owner');
  const list = [main, same, behind, down].map(({ address }) => `https://${address}`).join('\n');
  const files = { ...key.files([]), 'mirrors.txt': key.sign(list) };
  const lapsed = { ...files, 'canary.txt': key.sign(canaryText(daysAgo(15.1))) };
  main.setFiles(hosted(files));
  same.setFiles({ ...hosted(files, '/.well-known/omg/'), '*': '<!DOCTYPE html><p>Welcome' });
  behind.setFiles(hosted(lapsed));
  await down.stop();
  notices.length = 0;

  await sites.handlers.confirmKey({ site: main.address, key: key.fingerprint });
  await sites.handlers.recheckSite(main.address);
  expect(view.saved[0].check).toMatchObject({
    report: { verdict: 'official', canary: 'fresh' },
    comparisons: [
      { host: same.address, outcome: 'same' },
      { host: behind.address, outcome: 'differs', files: ['canary.txt'] },
      { host: down.address, outcome: 'unreachable' },
    ],
  });
  expect(notices).toEqual([]);

  const alone = key.sign(`https://${main.address}\n`, { at: Date.now() + 5000 });
  main.setFiles(hosted({ ...lapsed, 'mirrors.txt': alone }));
  await sites.handlers.recheckSite(main.address);
  await sites.handlers.recheckSite(main.address);
  main.setFiles(hosted(gpg.newKey('Usurper').files([main.address])));
  await sites.handlers.recheckSite(main.address);
  expect(notices).toEqual(['canary-lapsed', 'key-changed']);

  await sites.forget();
  expect(readdirSync(dataDir)).toEqual([]);
  expect(view.saved).toEqual([]);
});
