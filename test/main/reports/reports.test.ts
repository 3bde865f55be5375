import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseContact } from '../../../main/operators/contact.ts';
import { checkWritable, writeOutput, writeProofFiles } from '../../../main/reports/output-file.ts';
import { reportText } from '../../../main/reports/report.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { A, B, C, fileWith, numbered } from '../lists/samples.ts';

const CLAIM = 'email:a[]x.example url:x.example proof:uri-rsa ciissversion:2';

const relay = (fingerprint, contact = CLAIM, more = {}) => ({
  ...{ fingerprint, nickname: 'no', address: '192.0.2.1', orPort: 443, ipv6: null },
  ...{ flags: ['Exit', 'Running'], bandwidth: 10, country: null },
  descriptor: { contact, version: '0.4.8.17' },
  contact: parseContact(contact),
  ...more,
});
const proof = (outcome, detail = 'Why.') => ({ outcome, detail, domain: 'x.example' });
const report = (kind, result) =>
  reportText(
    kind,
    { relays: [], proofs: new Map(), published: [], settings: {}, ...result },
    new Date(0),
  );

test('contacts are split by outcome, with the list that the domain publishes', () => {
  const digits = '0'.repeat(40);
  const result = {
    relays: [relay(digits), relay(A), relay(B), relay(numbered(1), '')],
    proofs: new Map([
      [digits, proof('verified')],
      [A, proof('failed')],
      [B, proof('unreachable')],
    ]),
    published: [{ domain: 'x.example', entries: [digits, C.toLowerCase(), 'a-family-id'] }],
  };
  expect(parse(report('goodContacts', result))).toEqual({
    [digits]: {
      ...{ email: 'a[]x.example', url: 'x.example', proof: 'uri-rsa', ciissversion: '2' },
      ...{ nickname: 'no', outcome: 'verified', detail: 'Why.', fps: [digits, C] },
    },
  });
  const bad = Object.entries(parse(report('badContacts', result)));
  expect(bad.map(([key, { outcome }]) => [key, outcome])).toEqual([
    [A, 'failed'],
    [B, 'unreachable'],
  ]);
  expect(parse(report('goodContacts', {}))).toEqual({});
});

test('relay text stays one value in YAML, and cannot forge a key', () => {
  const nasty = fc.constantFrom(
    '"',
    '\\',
    '\n',
    '\u0085',
    '\u2028',
    '\uffff',
    `\n${B}:`,
    ' #',
    '*a',
  );
  const text = fc.array(fc.oneof(nasty, fc.string({ unit: 'binary' }))).map((all) => all.join(''));
  fc.assert(
    fc.property(text, (value) => {
      const contact = {
        fields: { cpu: value, fps: value, outcome: 'verified', [`x\n${value}`]: 'y' },
      };
      const proofs = new Map([[A, proof('failed', value)]]);
      const yaml = report('badContacts', { relays: [relay(A, '', { contact })], proofs });
      expect(parse(yaml)).toEqual({
        [A]: { nickname: 'no', cpu: value, outcome: 'failed', detail: value, fps: [] },
      });
      expect(yaml.replaceAll('\n', '')).not.toMatch(/[\p{C}\u2028]/u);
    }),
  );
});

test('a large operator’s list is written once, not once for each relay', () => {
  const all = Array.from({ length: 300 }, (_, index) => numbered(index));
  const proofs = new Map(all.map((each) => [each, proof('verified')]));
  const yaml = report('goodContacts', { relays: all.map((each) => relay(each)), proofs });
  expect(yaml.length).toBeLessThan(100_000);
  expect(parse(yaml, { maxAliasCount: -1 })[all[299]].fps).toEqual(all);
});

test('relays have Onionoo’s names and forms, and unknown fields are left out', () => {
  const relays = [
    relay(A, 'me \u001b[31m', { country: 'de', ipv6: { address: '2001:db8::1', port: 9001 } }),
    relay(B, '', { descriptor: null, bandwidth: 30 }),
  ];
  const document = JSON.parse(report('relays', { relays }));
  expect(document).toMatchObject({ relays_published: '1970-01-01 00:00:00', bridges: [] });
  expect(document.relays[0]).toEqual({
    ...{ nickname: 'no', fingerprint: A, or_addresses: ['192.0.2.1:443', '[2001:db8::1]:9001'] },
    ...{ running: true, flags: ['Exit', 'Running'], country: 'de', contact: 'me \u001b[31m' },
    ...{ consensus_weight: 10, consensus_weight_fraction: 0.25, version: '0.4.8.17' },
  });
  for (const field of ['contact', 'country', 'version'])
    expect(document.relays[1]).not.toHaveProperty(field);
});

test('torrc values keep their order and repeats, and cannot add a line', () => {
  const settings = {
    ExcludeNodes: `{de},$${B},$${A},$${B}`,
    ExitNodes: 'a\nSocksPort 1#',
    StrictNodes: '1',
  };
  expect(report('torrc', { settings }).replace(/^#.*\n/gm, '')).toBe(
    `ExcludeNodes {de},$${B},$${A},$${B}\nExitNodes "a\\x0aSocksPort 1\\x23"\nStrictNodes 1\n`,
  );
});

test('a domain cannot choose where its proof file goes', async () => {
  const root = scratchFolder();
  const domains = ['..', '../up.example', '/abs.example', 'a\\b.example', '', 'ok.example'];
  const files = domains.map((domain) => ({ domain, fileName: 'rsa-fingerprint.txt', text: A }));
  await writeProofFiles(join(root, 'out'), [...files, { ...files[5], fileName: '../x.txt' }]);
  expect(readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.txt'))).toEqual([
    'out/ok.example/.well-known/tor-relay/rsa-fingerprint.txt',
  ]);
});

test('an output replaces the old file whole, and keeps its permissions', async () => {
  const path = fileWith('old');
  chmodSync(path, 0o640);
  const before = statSync(path);
  await writeOutput(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
  expect(statSync(path).mode).toBe(before.mode);
  expect(statSync(path).ino).not.toBe(before.ino);
});

test('a path that cannot be written is found beforehand', async () => {
  await checkWritable(join(scratchFolder(), 'new/deeper/file'), 'file');
  await expect(checkWritable(scratchFolder(), 'file')).rejects.toThrow('it is a folder');
  await expect(checkWritable(fileWith(''), 'folder')).rejects.toThrow('a file is in the way');
  await expect(checkWritable(join(fileWith(''), 'below'), 'file')).rejects.toThrow('not a folder');
});

test.each([0, 1, 450])('the document of %i relays is laid out as one piece of JSON', (count) => {
  const relays = Array.from({ length: count }, (_, at) => relay(numbered(at)));
  const text = report('relays', { relays });
  const document = JSON.parse(text);
  expect(text).toBe(`${JSON.stringify(document, null, 2)}\n`);
  expect(document.relays.map(({ fingerprint }) => fingerprint)).toEqual(
    relays.map(({ fingerprint }) => fingerprint),
  );
});
