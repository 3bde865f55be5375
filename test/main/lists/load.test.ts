import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NO_LISTS } from '../../../main/cleaning/user-lists.ts';
import { changeLists } from '../../../main/lists/edit.ts';
import { entryText } from '../../../main/lists/entry.ts';
import { parseListFile } from '../../../main/lists/list-file.ts';
import { loadLists } from '../../../main/lists/load.ts';
import { Failure } from '../../../shared/problem.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { A, B, C, fileWith, numbered, onion, relay } from './samples.ts';

const load = (sources) => loadLists({ dataDir: scratchFolder(), ...sources });
const loadBad = (text, more = {}) => load({ badNodes: fileWith(text), ...more });
const blocking = (...lines) =>
  `BadNodes:\n  ExcludeNodes:\n    BadExit:\n${lines.map((line) => `      - ${line}\n`).join('')}`;
const blockedBy = async (text) => (await loadBad(text)).lists.block.map(entryText);

const BOTH = `---
GoodNodes:
  EntryNodes: [${A}]
  GuardNodes:
  Relays:
    IntroductionPoints: null
    ExitNodes:
    - example.org
  Services: [${B}, ${onion(1)}.onion]
  Onions: [${onion(2)}, ${onion(1)}]
BadNodes:
  ExcludeNodes:
    BadExit: [${C}]
    Hosts: [192.0.2.0/24]
    Empty: ~
  ExcludeExitNodes:
    BadExit: ['{de}']
  ExcludeDomains: [bad.example]
`;

describe('list files', () => {
  test.each([
    ['UTF-8', Buffer.from(BOTH)],
    ['UTF-8 with a BOM and CRLF', Buffer.from(`\ufeff${BOTH.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${BOTH.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('one file in %s may serve both flags', async (_, bytes) => {
    const path = fileWith(bytes);
    expect(await load({ goodNodes: path, badNodes: path })).toEqual({
      lists: {
        allow: [{ kind: 'domain', domain: 'example.org' }],
        spare: [relay(A), relay(B)],
        block: [relay(C), { kind: 'addresses', range: '192.0.2.0/24' }],
        blockAsExit: [{ kind: 'country', code: 'de' }],
        blockInScope: [{ kind: 'domain', domain: 'bad.example' }],
        trustedOperators: null,
      },
      onions: [onion(1), onion(2)],
      warnings: [],
    });
  });

  test('what YAML would take for a number, a map or a boolean is an entry', async () => {
    const digits = ['0'.repeat(39) + '7', `1e${'5'.repeat(38)}`, '1234567890'.repeat(4)];
    expect(await blockedBy(blocking(...digits, '{us}', '{no}', 'no', '{ch, at}', '{??}'))).toEqual([
      ...digits.map((each) => each.toUpperCase()),
      ...['{us}', '{no}', '{no}', '{ch}', '{at}', '{??}'],
    ]);
  });

  test.each([
    ['no sub-sections', `BadNodes:\n  ExcludeNodes: [${A}, ${B}]`],
    ['a torrc value', `BadNodes:\n  ExcludeNodes: $${A},$${B}`],
    ['other spellings of the keys', `bad_nodes:\n  excludenodes:\n    x: [${A}, ${B}]`],
    ['an alias', `mine: &m [${A}]\nBadNodes:\n  ExcludeNodes:\n    x: *m\n    y: ${B}`],
    ['a merge', `m: &m {x: [${A}]}\nBadNodes:\n  ExcludeNodes:\n    <<: *m\n    y: ${B}`],
    ['two files joined', blocking(A) + blocking(B)],
    ['two documents', `${blocking(A)}---\n${blocking(B)}`],
    ['JSON', JSON.stringify({ BadNodes: { ExcludeNodes: { x: [A, B] } } })],
  ])('reads %s', async (_, text) => {
    expect(await blockedBy(text)).toEqual([A, B]);
  });

  test.each(['', '# nothing yet\n', '---\n', '{}', 'BadNodes:', 'BadNodes: []'])(
    '%j is an empty list',
    async (text) => expect((await loadBad(text)).lists).toEqual(NO_LISTS),
  );

  test('a file with nothing at all in it gets a warning', async () => {
    expect((await loadBad('')).warnings).toEqual([expect.stringContaining('is empty')]);
  });

  test('every bad entry is named with its file and line', async () => {
    const badNodes = fileWith(blocking(A, A.slice(2), B, 'nonsense'));
    const { problem } = await load({ badNodes }).catch((error) => error);
    expect(problem.cause).toContain(`${badNodes}, line 5: “${A.slice(2)}” has 38 digits`);
    expect(problem.cause).toContain(`${badNodes}, line 7: “nonsense”`);
  });

  test.each([
    ['a tab', `BadNodes:\n\tExcludeNodes: []`, /line 2: This is not valid YAML/],
    ['an unquoted IPv6 range', blocking('[2001:db8::]/32'), /line 4: .*put quotes/],
    ['a key among the entries', blocking(`${A}: bad`), /line 4: Expected a list/],
    [
      'an entry written as a key',
      `BadNodes:\n  ExcludeNodes:\n    ${A}:`,
      /line 3: Expected a list/,
    ],
    ['a list in place of sections', `BadNodes:\n  - ${A}`, /line 2: Expected named sections/],
    ['a mistyped top key', `BadNode:\n  ExcludeNodes: [${A}]`, /neither a GoodNodes nor/],
    ['a bare list', `- ${A}`, /neither a GoodNodes nor/],
    ['a newer format', `Version: 2\nBadNodes: 5`, /newer version/],
    ['an alias with no anchor', blocking('*.example.org'), /line 4: .*alias/],
    ['an alias to itself', 'BadNodes:\n  ExcludeDomains: &a [*a]', /nested more than/],
    ['deep nesting', `BadNodes: ${'['.repeat(1e6)}`, /nested more than/],
    ['a million small parts', `x: [${'a,'.repeat(1e6)}]`, /holds too much/],
    ['too many bytes', '#'.repeat(4 * 2 ** 20 + 1), /limit of 4 MiB/],
  ])('refuses %s', (_, text, reason) => expect(loadBad(text)).rejects.toThrow(reason));

  test('refuses aliases that multiply', async () => {
    const levels = Array.from(
      { length: 9 },
      (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`,
    );
    const text = ['l0: &l0 []', ...levels, 'BadNodes: {ExcludeDomains: *l9}'].join('\n');
    await expect(loadBad(text)).rejects.toThrow('holds too much');
  });

  test('warns of a mistyped section and of a retired onion address', async () => {
    const text = `BadNodes:\n  ExludeNodes: [${A}]\nGoodNodes:\n  Onions: [expyuzz4wqqyqhjn.onion]`;
    expect((await loadBad(text)).warnings).toEqual([
      expect.stringMatching(/line 2: “ExludeNodes” is not a section.*ExcludeNodes/),
      expect.stringMatching(/line 4: .*version 2/),
    ]);
  });

  test('reads 10,000 entries', async () => {
    const all = Array.from({ length: 10_000 }, (_, index) => numbered(index));
    expect(await blockedBy(blocking(...all))).toEqual(all);
  });

  test('a damaged file is read or refused, and never crashes the reader', () => {
    const junk = fc.constantFrom(...'\n\t -:[]{},&*!|>"\'#%?@', '<<: ', '---\n', '!!set ');
    const damage = fc.array(fc.tuple(fc.nat(BOTH.length), fc.nat(3), junk), { maxLength: 4 });
    fc.assert(
      fc.property(damage, (edits) => {
        const text = edits.reduce(
          (old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut),
          BOTH,
        );
        try {
          parseListFile(text, 'file');
        } catch (error) {
          expect(error).toBeInstanceOf(Failure);
        }
      }),
    );
  });
});

describe('--bad_sections', () => {
  test('chooses sub-sections, and leaves the rest of the file in use', async () => {
    const { lists, warnings } = await loadBad(BOTH, { badSections: ['hosts', 'Empty'] });
    expect(lists).toMatchObject({ block: [{ kind: 'addresses' }], blockAsExit: [] });
    expect(lists.blockInScope).toHaveLength(1);
    expect(warnings).toEqual([]);
  });

  test('warns of an unknown name, and refuses if no name is known', async () => {
    const { warnings } = await loadBad(BOTH, { badSections: ['BadExit', 'Host'] });
    expect(warnings).toEqual([expect.stringMatching(/“Host”.*BadExit, Hosts, Empty/)]);
    await expect(loadBad(BOTH, { badSections: ['Host'] })).rejects.toThrow('no such section');
  });
});

describe('trust_config', () => {
  const trusted = async (text) =>
    (await load({ trustConfig: fileWith(text) })).lists.trustedOperators;

  test('reads domains, comments and blank lines', async () => {
    const text =
      '# exits\r\nA.example:0\r\n\r\n www.b.example : 0 # why\r\na.example:0\r\nc.example';
    expect(await trusted(text)).toEqual(['a.example', 'www.b.example', 'c.example']);
  });

  test('an empty file trusts nobody, rather than everybody', async () => {
    expect(await trusted('')).toEqual([]);
  });

  test.each([
    ['a.example:0\nb.example:2', /line 2: .*only depth 0/],
    ['a.example:-', /only depth 0/],
    ['localhost:0', /not a domain/],
    ['a.example:0 b.example:0', /not a domain/],
  ])('refuses %j', (text, reason) => expect(trusted(text)).rejects.toThrow(reason));
});

test('a named file replaces the same part of the app’s lists, and must exist', async () => {
  const dataDir = scratchFolder();
  await changeLists(dataDir, {
    add: ['allow', 'block'].map((list) => ({ list, entry: relay(A) })),
  });
  const { lists } = await loadLists({ dataDir, badNodes: fileWith(blocking(B)) });
  expect(lists).toMatchObject({ allow: [relay(A)], block: [relay(B)] });
  await expect(loadLists({ dataDir, badNodes: `${dataDir}/absent` })).rejects.toThrow(
    'Cannot read',
  );
});
