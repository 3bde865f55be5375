import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { NO_LISTS } from '../../../main/cleaning/user-lists.ts';
import { changeLists, listRelay, revertLists } from '../../../main/lists/edit.ts';
import { keyOf, readEntry } from '../../../main/lists/entry.ts';
import { parseListFile } from '../../../main/lists/list-file.ts';
import { loadLists } from '../../../main/lists/load.ts';
import { ownPath } from '../../../main/lists/own-file.ts';
import { revise } from '../../../main/lists/revise.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { A, B, C, numbered, relay } from './samples.ts';

function ownLists(text?) {
  const dataDir = scratchFolder();
  const path = ownPath(dataDir);
  if (text !== undefined) writeFileSync(path, text);
  const lists = async () => (await loadLists({ dataDir })).lists;
  return { dataDir, path, lists, text: () => readFileSync(path, 'utf8') };
}

const BY_HAND = `# about the file
Owner: {name: me, pin: 007}
GoodNodes:
  EntryNodes: []  # beside an empty list
  Relays:
    ExitNodes: [] # beside a list that grows
BadNodes:
  ExcludeNodes:
    Mine:
      # above an entry that goes
      - $${A.toLowerCase()}~old
      - ${B} # beside one that stays
      - {us, de}
  ExcludeExitNodes: ${C}, example.org
  ExcludeDomains:
# at the end
`;

test('a save keeps comments, unknown keys and the user’s spelling', async () => {
  const own = ownLists(BY_HAND);
  await listRelay(own.dataDir, A, 'allow');
  for (const kept of [...BY_HAND.match(/# .*/g), 'Owner: {name: me, pin: 007}', '{us, de}'])
    expect(own.text()).toContain(kept);
  expect(parse(own.text())).toMatchObject({
    Version: 1,
    GoodNodes: { Relays: { ExitNodes: [A] } },
  });
  expect((await own.lists()).block).not.toContainEqual(relay(A));
});

test('any run of additions and removals leaves exactly the entries expected', () => {
  const texts = [A, B, C, '0'.repeat(40), '{us}', '{de}', 'example.org', '::1', '10.0.0.0/8'];
  const step = fc.record({
    adds: fc.boolean(),
    list: fc.constantFrom('allow', 'spare', 'block', 'blockAsExit', 'blockInScope'),
    entry: fc.constantFrom(...texts.map((text) => readEntry(text, 'block').entry)),
    note: fc.constantFrom('', 'why', `x\n      - ${numbered(1)}`, 'End of lists'),
  });
  const keysIn = (text) => new Set(parseListFile(text, 'f').entries.map(keyOf));
  fc.assert(
    fc.property(fc.constantFrom('', BY_HAND), fc.array(step, { maxLength: 8 }), (text, steps) => {
      const expected = keysIn(text);
      for (const { adds, ...listed } of steps) {
        const change = adds
          ? { add: [listed] }
          : { remove: (each) => keyOf(each) === keyOf(listed) };
        ({ text } = revise(text, 'f', change));
        expected[adds ? 'add' : 'delete'](keyOf(listed));
      }
      expect(keysIn(text)).toEqual(expected);
    }),
    { numRuns: 60 },
  );
});

test('blocking a relay reaches only the exit position, unless it is known to be no guard', async () => {
  const own = ownLists();
  await listRelay(own.dataDir, A, 'block');
  expect(await own.lists()).toEqual({ ...NO_LISTS, blockAsExit: [relay(A)] });
  await listRelay(own.dataDir, A, 'block', 'all');
  expect(await own.lists()).toEqual({ ...NO_LISTS, block: [relay(A)] });
  await listRelay(own.dataDir, A, null);
  expect(await own.lists()).toEqual(NO_LISTS);
});

test('an all-digit fingerprint is saved so that other YAML readers keep it a string', async () => {
  const own = ownLists();
  await listRelay(own.dataDir, '0'.repeat(40), 'allow');
  expect(parse(own.text()).GoodNodes.Relays.ExitNodes).toEqual(['0'.repeat(40)]);
});

test('saves at the same moment all count', async () => {
  const own = ownLists();
  await Promise.all([A, B, C].map((each) => listRelay(own.dataDir, each, 'allow')));
  expect((await own.lists()).allow).toHaveLength(3);
});

test('a hand edit made during a save is not overwritten', async () => {
  const own = ownLists(BY_HAND);
  const editMeanwhile = vi.fn().mockImplementationOnce(() => {
    writeFileSync(own.path, `BadNodes: {ExcludeNodes: [${B}]}`);
  });
  await changeLists(own.dataDir, {
    add: [{ list: 'allow', entry: relay(A) }],
    remove: editMeanwhile,
  });
  expect(await own.lists()).toEqual({ ...NO_LISTS, allow: [relay(A)], block: [relay(B)] });
});

test.each([
  ['broken', 'BadNodes: [', 'line 1'],
  ['newer', 'Version: 2\n', 'newer version'],
  ['aliased', `BadNodes: {ExcludeNodes: &a [${B}]}\nGoodNodes: {Services: *a}`, 'by hand'],
])('a %s file is left as it is', async (_, text, reason) => {
  const own = ownLists(text);
  await expect(listRelay(own.dataDir, A, 'block', 'all')).rejects.toThrow(reason);
  expect(own.text()).toBe(text);
});

test('a file cut short at any byte loses no entry', async () => {
  const own = ownLists();
  await listRelay(own.dataDir, A, 'block');
  await listRelay(own.dataDir, B, 'block');
  for (let size = Buffer.byteLength(own.text()) - 2; size >= 0; size--) {
    truncateSync(own.path, size);
    const { lists, warnings } = await loadLists({ dataDir: own.dataDir });
    expect(lists.blockAsExit).toEqual([relay(A), relay(B)]);
    expect(warnings).toEqual([expect.stringContaining('cut short')]);
  }
  await listRelay(own.dataDir, C, 'block');
  expect(own.text()).toContain(A);
});

test('deleting the last entry by hand, or the file, is not taken for damage', async () => {
  const own = ownLists();
  await listRelay(own.dataDir, A, 'block');
  await listRelay(own.dataDir, B, 'block');
  writeFileSync(own.path, own.text().replace(new RegExp(`.*${B}\n`), ''));
  expect((await own.lists()).blockAsExit).toEqual([relay(A)]);
  rmSync(own.path);
  expect(await own.lists()).toEqual(NO_LISTS);
});

test('going back to the last save keeps the broken file', async () => {
  const own = ownLists();
  await listRelay(own.dataDir, A, 'allow');
  writeFileSync(own.path, 'oops: [');
  expect(readFileSync(await revertLists(own.dataDir), 'utf8')).toBe('oops: [');
  expect((await own.lists()).allow).toEqual([relay(A)]);
});
