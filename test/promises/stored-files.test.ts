import { cpSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { journalOf } from '../../main/engine/changes/journal.ts';
import { Preferences } from '../../main/engine/app/preferences.ts';
import { ProofCache } from '../../main/engine/proofs/proof-cache.ts';
import { openSession } from '../../main/engine/session.ts';
import { loadSurvey } from '../../main/engine/survey/survey-cache.ts';
import { loadLists } from '../../main/lists/load.ts';
import { keyHistoryFile } from '../../main/onions/mirrors/key-history.ts';
import { savedSitesFile } from '../../main/onions/saved-sites.ts';
import { startFakeTor } from '../support/fake-tor.ts';
import { madeUpFingerprint } from '../support/made-up-directory.ts';
import { scratchFolder } from '../support/scratch.ts';

// These files were written by Winnow in format 1. Never edit them: add a folder for a new format.
const FORMAT_1 = join(import.meta.dirname, '../fixtures/stored/1');
const stored = (name) => JSON.parse(readFileSync(join(FORMAT_1, name), 'utf8')).data;
const [JOURNAL, SURVEY] = ['journal', 'surveys'].map((folder) => `${folder}/b4267239bb77bbf4.json`);

async function sessionWith(options) {
  const tor = await startFakeTor(join(scratchFolder(), 'control'), {
    conf: { DataDirectory: '/var/lib/tor' },
  });
  onTestFinished(() => tor.stop());
  return openSession({ ...options, control: tor.path });
}

/** For each file: how Winnow reads it, what that must give, and for a cache, what it gives once lost. */
const FILES = {
  'settings.json': {
    read: (options) => Preferences.open(options),
    holds: {
      settings: { theme: 'dark', welcomed: true },
      wanted: { conditions: ['Empty', 'NoEmail'], strictNodes: true },
    },
  },
  [JOURNAL]: {
    read: async (options) => (await journalOf(await sessionWith(options))).file.read(),
    holds: { ownStrictNodes: '0', applied: { own: { ExcludeExitNodes: 'relay11' } } },
  },
  'lists.yaml': {
    read: (options) => loadLists(options),
    holds: { lists: { blockAsExit: [{ fingerprint: madeUpFingerprint(7) }] } },
  },
  'sites.json': {
    read: ({ dataDir }) => savedSitesFile(dataDir).read(),
    holds: stored('sites.json'),
  },
  'key-history.json': {
    read: ({ dataDir }) => keyHistoryFile(dataDir).read(),
    holds: stored('key-history.json'),
  },
  'proofs.json': {
    read: async (options) => {
      const cache = new ProofCache(options, stored('proofs.json').sources[0].trust, Date.now);
      await cache.load();
      return { sources: cache.all().length };
    },
    holds: { sources: stored('proofs.json').sources.length },
    lost: { sources: 0 },
  },
  [SURVEY]: {
    read: async (options) => ({
      relays: (await loadSurvey(await sessionWith(options)))?.relays.length,
    }),
    holds: { relays: 12 },
    lost: { relays: undefined },
  },
};

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['Date'], now: stored(SURVEY).savedAt + 3_600_000 }),
);
afterEach(() => void vi.useRealTimers());

function dataFolder(name) {
  const dataDir = scratchFolder();
  cpSync(FORMAT_1, dataDir, { recursive: true });
  const path = join(dataDir, name);
  if (!FILES[name].lost) cpSync(path, `${path}.spare`);
  return { path, options: { dataDir, warn: () => undefined } };
}

test.each(Object.entries(FILES))('%s in format 1 opens whole', async (name, { read, holds }) => {
  expect(await read(dataFolder(name).options)).toMatchObject(holds);
});

test.each(Object.entries(FILES))(
  '%s, cut short anywhere, loses nothing but a cache',
  async (name, { read, holds, lost }) => {
    for (const kept of [0, 0.3, 0.6, 0.9]) {
      const { path, options } = dataFolder(name);
      truncateSync(path, Math.floor(statSync(path).size * kept));
      expect(await read(options), `${kept} of it kept`).toMatchObject(lost ?? holds);
    }
  },
);

test.each(Object.entries(FILES))(
  '%s from a newer version is refused, and left as it is',
  async (name, { read }) => {
    const { path, options } = dataFolder(name);
    const newer = readFileSync(path, 'utf8').replace(/(version"?: ?)1/i, '$12');
    writeFileSync(path, newer);
    await expect(read(options)).rejects.toThrow('newer version');
    expect(existsSync(path) && readFileSync(path, 'utf8')).toBe(newer);
  },
);
