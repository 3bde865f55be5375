import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Companion } from '../../../../main/engine/app/companion.ts';
import { blockedBridges } from '../../../../main/engine/changes/blocked-bridges.ts';
import {
  startFetching,
  stopAbandonedFetching,
} from '../../../../main/engine/changes/fetch-setting.ts';
import { journalOf } from '../../../../main/engine/changes/journal.ts';
import { openSession, waitForBootstrap } from '../../../../main/engine/session.ts';
import { survey } from '../../../../main/engine/survey/survey.ts';
import { SITES, startProofSites } from '../../../bench/proof-sites.ts';
import { Onionoo } from '../../../network/onionoo/server.ts';
import { startFakeTor } from '../../../support/fake-tor.ts';
import {
  asStock,
  madeUpFingerprint,
  madeUpRelay,
  smallNetwork,
} from '../../../support/made-up-directory.ts';
import { scratchFolder } from '../../../support/scratch.ts';

// Hours and days, which the practice network cannot wait out.

const MINUTE = 60_000;
const poll = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
const later = (minutes) => vi.setSystemTime(Date.now() + minutes * MINUTE);

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true }));
afterEach(() => void vi.useRealTimers());

async function stockTor(relays = smallNetwork().map(asStock)) {
  const world = { behaviour: 'usual', published: relays.map((relay) => ({ ...relay })) };
  const onionoo = new Onionoo(world.published, () => Date.now());
  const sites = await startProofSites({
    respond: (request, response) => onionoo.handle(request, response, world.behaviour),
  });
  const tor = await startFakeTor(join(scratchFolder(), 'control'), {
    relays,
    info: { 'net/listeners/socks': `"127.0.0.1:${sites.socks.port}"` },
  });
  onTestFinished(() => Promise.all([sites.stop(), tor.stop()]));
  const options = {
    control: tor.path,
    dataDir: scratchFolder(),
    onionoo: `https://onionoo.${SITES}`,
    caFile: sites.caFile,
    timeoutMs: 10_000,
    warn: () => undefined,
  };
  const look = async (more = {}) => {
    const session = await openSession(options);
    return survey(session, { consent: () => false, ...more }).finally(() => session.close());
  };
  const blank = (...numbers) => numbers.forEach((at) => (world.published[at].contact = null));
  return Object.assign(world, { tor, sites, options, look, blank });
}

async function appAtLight({ options }) {
  const app = await Companion.start(options);
  onTestFinished(() => app.quit().catch(() => undefined));
  const state = () => app.current('state');
  await app.handlers.updateSettings({ welcomed: true });
  await poll(() => state().previews[1]).toBeDefined();
  await app.handlers.apply(1);
  return { state, ...app.handlers, quit: app.quit };
}

const excluded = (tor) => new Set(tor.conf.ExcludeExitNodes.match(/\w{40}/g)).size;
const downloads = (tor) => tor.commands.filter((line) => /^SETCONF.*FetchUseless/.test(line));

test('Onionoo is asked at most hourly, at a random offset, on an identity of its own', async () => {
  const { look, sites } = await stockTor();
  const waits = [];
  for (let round = 1; round <= 5; round++) {
    waits.push(Math.floor(((await look()).refreshAt - Date.now()) / 1000));
    later(59);
    await look();
    expect(sites.requests).toHaveLength(round);
    later(32);
  }
  expect(waits.every((seconds) => seconds > 3590 && seconds < 5400)).toBe(true);
  expect(new Set(waits).size).toBeGreaterThan(2);
  expect(new Set(sites.streams.map(({ identity }) => identity)).size).toBe(5);
});

test('a cached answer carries an outage for a day, and the outage is not hammered', async () => {
  const world = await stockTor();
  await world.look();
  world.behaviour = 'down';
  later(22 * 60);
  expect((await world.look()).source).toBe('onionoo');
  const asked = world.sites.requests.length;
  await world.look();
  expect(world.sites.requests).toHaveLength(asked);
  later(3 * 60);
  await expect(world.look()).rejects.toThrow('error 503');
  expect(downloads(world.tor)).toEqual([]);
});

test('a descriptor that tor holds outranks Onionoo, which adds no relay and no policy', async () => {
  const relays = smallNetwork().map((relay, at) => (at === 6 ? relay : asStock(relay)));
  const world = await stockTor(relays);
  world.blank(6, 7);
  world.published[8].platform = null;
  world.published.push({ fingerprint: madeUpFingerprint(99), contact: 'new@mailbox.example' });
  const found = await world.look();
  expect(found.relays).toHaveLength(12);
  expect([0, 6, 7, 8].map((at) => found.relays[at].descriptor)).toMatchObject([
    { allowsExit: false, version: '0.4.9.11' },
    { contact: relays[6].contact },
    { contact: '', allowsExit: true, allowsHttps: true },
    null,
  ]);
});

test('microdescriptors that tor is still fetching are waited for', async () => {
  const relays = smallNetwork().map(asStock);
  const { tor, look } = await stockTor(relays);
  tor.setRelays([{ ...relays[0], microdescriptor: undefined }, ...relays.slice(1)]);
  expect((await look()).relays[0].descriptor.allowsExit, 'in doubt').toBe(true);

  tor.info['md/download-enabled'] = '1';
  tor.info[`md/id/${relays[0].fingerprint}`] = relays[0].microdescriptor.join('\n');
  expect((await look()).relays[0].descriptor.allowsExit).toBe(false);
});

test('a relay whose microdescriptor has changed may have become an exit', async () => {
  const relays = smallNetwork().map(asStock);
  const { tor, look } = await stockTor(relays);
  const earlier = await look();
  const family = { masterKey: '', certificates: [], ids: ['known'] };
  earlier.relays[0].descriptor = { ...earlier.relays[0].descriptor, allowsExit: false, family };
  tor.setRelays([{ ...relays[0], microdescriptor: undefined }, ...relays.slice(1)]);
  expect((await look({ earlier })).relays[0].descriptor).toMatchObject({
    allowsExit: true,
    family,
  });
});

test('one changed microdescriptor among hundreds is waited for, if it was no exit', async () => {
  const middles = Array.from({ length: 200 }, (_, at) => madeUpRelay(100 + at));
  const relays = [...smallNetwork(), ...middles].map(asStock);
  const { tor, look } = await stockTor(relays);
  const earlier = await look();
  tor.setRelays([{ ...relays[0], microdescriptor: undefined }, ...relays.slice(1)]);
  tor.info['md/download-enabled'] = '1';
  tor.info[`md/id/${relays[0].fingerprint}`] = relays[0].microdescriptor.join('\n');
  expect((await look()).relays[0].descriptor.allowsExit).toBe(true);
  expect((await look({ earlier })).relays[0].descriptor.allowsExit).toBe(false);

  // If it never comes, browsing does not keep the wait going.
  let polls = 0;
  delete tor.info[`md/id/${relays[0].fingerprint}`];
  tor.intercept = (line) => {
    if (!line.includes('md/id/')) return;
    later(0.2);
    tor.info['traffic/read'] = String(++polls * 100_000);
  };
  tor.info['traffic/read'] = '0';
  expect((await look({ earlier })).relays[0].descriptor.allowsExit).toBe(true);
  expect(polls).toBeLessThanOrEqual(2);
});

test('descriptors that block bridges are noticed also when they come in mid-consensus', async () => {
  const { tor, options } = await stockTor();
  Object.assign(tor.conf, { UseBridges: '1', FetchUselessDescriptors: '1' });
  const session = await openSession(options);
  onTestFinished(() => session.close());
  expect(await blockedBridges(session)).toBeNull();
  tor.setRelays(smallNetwork());
  tor.conf.FetchUselessDescriptors = '0';
  expect(await blockedBridges(session)).toMatchObject({ code: 'bridges-blocked' });
});

test('a download’s owner is believed only while it could still be at work', async () => {
  const { tor, options } = await stockTor();
  const session = await openSession(options);
  onTestFinished(() => session.close());
  await startFetching(session);
  const fetchedBy = { pid: process.ppid, at: Date.now() };
  await (await journalOf(session)).file.update((entry) => ({ ...entry, fetchedBy }));
  await stopAbandonedFetching(session);
  expect(tor.conf.FetchUselessDescriptors).toBe('1');
  later(6);
  await stopAbandonedFetching(session);
  expect(tor.conf.FetchUselessDescriptors).toBe('0');
});

test('a refresh that drops over 20 points is held back, across a restart, until the user agrees', async () => {
  const world = await stockTor();
  const { tor } = world;
  const first = await appAtLight(world);
  const refresh = () => {
    later(91);
    tor.emit('NEWCONSENSUS');
  };
  world.blank(6); // One exit of eight.
  refresh();
  await poll(() => excluded(tor)).toBe(2);

  world.blank(7, 8);
  refresh();
  await poll(() => first.state().attention).toMatchObject([{ action: 'acceptContacts' }]);
  expect(first.state().attention[0].problem.cause).toContain('25%');
  await first.quit();
  const second = await appAtLight(world);
  await poll(() => second.state().attention).toMatchObject([{ action: 'acceptContacts' }]);
  expect(excluded(tor)).toBe(2);

  await second.acceptContacts();
  await poll(() => [excluded(tor), second.state().headline]).toEqual([4, 'active']);
});

test('a yes is no yes to a larger loss, and one that cannot be followed says so', async () => {
  const world = await stockTor();
  const { state, acceptContacts } = await appAtLight(world);
  const asksAbout = (share) => poll(() => state().attention[0]?.problem.cause).toContain(share);
  world.blank(6, 7);
  later(91);
  world.tor.emit('NEWCONSENSUS');
  await asksAbout('25%');
  world.blank(8, 9);
  later(1);
  await acceptContacts();
  await asksAbout('50%');

  world.behaviour = 'down';
  await acceptContacts();
  await poll(() => state().notes.join()).toContain('error 503');
  expect(excluded(world.tor)).toBe(1);
});

test('a blanked answer is reported with no offer to take it, and counts as an outage', async () => {
  const world = await stockTor();
  const { state } = await appAtLight(world);
  world.behaviour = 'blanked';
  later(91);
  world.tor.emit('NEWCONSENSUS');
  await poll(() => state().attention).toMatchObject([
    { problem: { code: 'contacts-blanked' }, action: null },
  ]);
  later(24 * 60);
  world.tor.emit('NEWCONSENSUS');
  await poll(() => state().attention).toMatchObject([{ action: 'allowDownload' }]);
  expect(excluded(world.tor)).toBe(1);
});

test('a doubtful answer is held back for as long as it takes, and also with none cached', async () => {
  const world = await stockTor();
  const earlier = await world.look();
  world.blank(6, 7);
  const outcome = async (more) => {
    const { question, relays } = await world.look(more);
    return [question?.about, relays[6].descriptor.contact !== ''];
  };
  for (const minutes of [91, 15 * 24 * 60]) {
    later(minutes);
    expect(await outcome()).toEqual(['contacts', true]);
  }
  rmSync(join(world.options.dataDir, 'onionoo.json'));
  expect(await outcome({ earlier })).toEqual(['contacts', true]);
  expect(await outcome({ earlier, consent: () => true })).toEqual([undefined, false]);
});

test('with no usable answer, Onionoo is asked again unprompted, ever more slowly', async () => {
  const world = await stockTor();
  world.behaviour = 'down';
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const retries = () => timers.mock.calls.filter(([, ms]) => ms >= 2 * MINUTE && ms < 7 * MINUTE);
  const app = await Companion.start(world.options);
  onTestFinished(() => app.quit());
  await app.handlers.updateSettings({ welcomed: true });
  await poll(retries).toHaveLength(1);
  retries()[0][0]();
  await poll(retries).toHaveLength(2);
  expect(retries().map(([, ms]) => ms > 3 * MINUTE)).toEqual([false, true]);

  const { respond } = world.sites;
  const asked = new Promise((resolve) => (world.sites.respond = (...args) => resolve(args)));
  retries()[1][0]();
  const exchange = await asked;
  await app.handlers.updateSettings({}); // It publishes the state at once.
  expect(app.current('state').attention).toMatchObject([{ action: 'allowDownload' }]);
  world.behaviour = 'usual';
  respond(...exchange);
  await poll(() => app.current('state').headline).toBe('off');
});

test('claims that are rewritten count as dropped, and so does another server’s answer', async () => {
  const claiming = (domain) => `email:a[]b.example url:${domain} proof:uri-rsa ciissversion:2`;
  const world = await stockTor();
  for (const at of [6, 7]) world.published[at].contact = claiming('honest.example');
  await world.look();
  for (const at of [6, 7]) world.published[at].contact = claiming('other.example');
  world.options.onionoo = `https://mirror.${SITES}`;
  const found = await world.look();
  expect([found.question.about, found.relays[6].contact.domain]).toEqual([
    'contacts',
    'honest.example',
  ]);
  expect(world.sites.requests.at(-1).headers['if-modified-since']).toBeUndefined();
});

test('the app asks before tor’s own download, and each yes is for one download', async () => {
  const world = await stockTor();
  const { tor } = world;
  world.behaviour = 'down';
  const app = await Companion.start(world.options);
  onTestFinished(() => app.quit());
  const offers = () =>
    poll(() => app.current('state').attention).toMatchObject([{ action: 'allowDownload' }]);
  await app.handlers.updateSettings({ welcomed: true });
  await offers();
  expect(downloads(tor)).toEqual([]);

  await app.handlers.allowDownload();
  await poll(() => downloads(tor)).toHaveLength(1);
  await app.handlers.cancel();
  await app.handlers.prepare();
  await offers();
  expect(downloads(tor)).toEqual([
    'SETCONF FetchUselessDescriptors="1" __AllDirActionsPrivate="1"',
    'SETCONF FetchUselessDescriptors="0" __AllDirActionsPrivate="0"',
  ]);
});

test('a tor that drops the private option is not left downloading', async () => {
  const { tor, look, options } = await stockTor();
  options.onionoo = 'off';
  tor.intercept = (line) =>
    void (line.startsWith('GETCONF') && delete tor.conf.__AllDirActionsPrivate);
  await expect(look({ consent: () => true })).rejects.toThrow('read back differently');
  expect(tor.conf.FetchUselessDescriptors).toBe('0');
});

test('turning bridges on ends the download, and none is offered behind them', async () => {
  const { tor, look, options } = await stockTor();
  options.onionoo = 'off';
  const surveyed = look({ consent: () => true });
  await poll(() => downloads(tor)).toHaveLength(1);
  tor.conf.UseBridges = '1';
  await expect(surveyed).rejects.toThrow('Bridges have been turned on');
  await expect(look({ consent: () => true })).rejects.toThrow('no other source');
  expect(downloads(tor).slice(1)).toEqual([
    'SETCONF FetchUselessDescriptors="0" __AllDirActionsPrivate="0"',
  ]);
});

test('a Last-Modified that is no date is not sent back', async () => {
  const { sites, look, options } = await stockTor();
  const { respond } = sites;
  sites.respond = (request, response) => {
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status, headers) =>
      writeHead(status, { ...headers, 'last-modified': 'visitor-17' });
    respond(request, response);
  };
  await look();
  expect(readFileSync(join(options.dataDir, 'onionoo.json'), 'utf8')).not.toContain('visitor');
});

test('the wait for tor to connect lasts while it gets somewhere, unless a limit is given', async () => {
  const { tor, options } = await stockTor();
  const session = await openSession(options);
  onTestFinished(() => session.close());
  const wait = (limitMs, percents) => {
    tor.intercept = (line) => {
      if (!line.includes('bootstrap-phase')) return;
      later(0.125);
      tor.info['status/bootstrap-phase'] = `NOTICE BOOTSTRAP PROGRESS=${percents.shift()}`;
    };
    return waitForBootstrap(session, limitMs, new AbortController().signal);
  };
  await wait(null, [10, 20, 30, 100]);
  await expect(wait(null, [10, 10, 10, 100])).rejects.toThrow('(10%)');
  await expect(wait(10_000, [10, 20, 30, 100])).rejects.toThrow('(20%)');
});
