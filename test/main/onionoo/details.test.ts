import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detailsUrl } from '../../../main/onionoo/address.ts';
import { parseDetails } from '../../../main/onionoo/details.ts';
import { isBlanked, mismatchOf } from '../../../main/onionoo/fitness.ts';
import { Failure } from '../../../shared/problem.ts';
import { madeUpFingerprint } from '../../support/made-up-directory.ts';

const A = madeUpFingerprint(0);
const PUBLISHED = Date.UTC(2026, 1, 22, 12);
const HOUR = 3_600_000;
const documentOf = (relays, heading = {}) =>
  JSON.stringify({ version: '8.0', relays_published: '2026-02-22 12:00:00', relays, ...heading });
const read = (fields) => parseDetails(documentOf([{ fingerprint: A, ...fields }])).relays.get(A);

test.each([
  [{ contact: ' a@b.example ', platform: 'Tor' }, 'a@b.example'],
  [{ contact: 'a@b.example' }, 'a@b.example'],
  [{ platform: 'Tor' }, ''],
  [{ contact: null, platform: 'Tor' }, ''],
  [{}, null],
  [{ contact: 7, platform: 'Tor' }, null],
  [{ contact: 'one\ntwo' }, 'one two'],
  [{ contact: 'x'.repeat(30_000) }, 'x'.repeat(20_000)],
])('an empty contact is told from an unknown one: case %#', (fields, contact) => {
  expect(read(fields).contact).toBe(contact);
});

test.each([
  ['2024-03-03 10:00:00', Date.UTC(2024, 2, 3, 10)],
  ['1970-01-01 00:00:00', null],
  ['2001-12-31 23:59:59', null],
  ['2026-02-22 13:00:00', null],
  ['2024-13-45 00:00:00', null],
  [1e12, null],
])('first_seen %j is %j', (first_seen, firstSeen) => {
  expect(read({ first_seen, as: 'AS64496' })).toMatchObject({
    firstSeen,
    autonomousSystem: 'AS64496',
  });
});

test('a later minor version is read, and a later major one is refused by name', () => {
  expect(parseDetails(documentOf([], { version: '8.7', novel: 1 })).publishedAt).toBe(PUBLISHED);
  expect(() => parseDetails('{"version":"10.0"}')).toThrow('version 10');
  for (const text of ['', '<html>', '[]', 'null', documentOf({}), documentOf([], { version: 8 })])
    expect(() => parseDetails(text), text).toThrow('not a list of relays');
});

test('whatever the entries hold, what comes out has the stated shape', () => {
  const fields = ['contact', 'platform', 'first_seen', 'as'].map((name) => [name, fc.jsonValue()]);
  const entry = fc.record({ fingerprint: fc.constant(A), ...Object.fromEntries(fields) });
  fc.assert(
    fc.property(fc.array(fc.oneof(entry, fc.jsonValue())), (entries) => {
      for (const [fingerprint, relay] of parseDetails(documentOf(entries)).relays) {
        expect(fingerprint).toBe(A);
        expect(relay.contact ?? '').toMatch(/^[^\n]*$/);
        expect(relay.autonomousSystem ?? 'AS1').toMatch(/^AS\d+$/);
      }
    }),
  );
});

test('a document that is cut short anywhere is refused', () => {
  const text = documentOf([{ fingerprint: A, contact: 'a@b.example' }]);
  for (let end = 0; end < text.length; end++)
    expect(() => parseDetails(text.slice(0, end))).toThrow(Failure);
});

test('an answer must know three quarters of tor’s relays, and be from the last day', () => {
  const listed = Array.from({ length: 100 }, (_, at) => ({ fingerprint: madeUpFingerprint(at) }));
  const knowing = (count, withContact = count) =>
    parseDetails(
      documentOf(
        listed.slice(0, count).map((relay, at) => ({
          ...relay,
          platform: 'Tor',
          ...(at < withContact && { contact: 'c' }),
        })),
      ),
    );
  const codeOf = (count, hours) =>
    mismatchOf(knowing(count), listed, PUBLISHED + hours * HOUR)?.code;
  expect([codeOf(75, 1), codeOf(74, 1)]).toEqual([undefined, 'onionoo-other-network']);
  expect([codeOf(100, 24), codeOf(100, 25)]).toEqual([undefined, 'onionoo-stale']);
  expect(codeOf(100, -25)).toBe('onionoo-stale');
  expect([9, 10].map((some) => isBlanked(knowing(100, some), listed))).toEqual([true, false]);
});

test('the address is a base, which must be safe from an exit', () => {
  const onion = `http://${'a'.repeat(56)}.onion`;
  const pathOf = (base) => detailsUrl(base).href.split('?')[0];
  expect(pathOf(undefined)).toBe('https://onionoo.torproject.org/details');
  expect(pathOf('https://a.example/onionoo/')).toBe('https://a.example/onionoo/details');
  expect(pathOf(onion)).toBe(`${onion}/details`);
  expect(detailsUrl('off')).toBeNull();
  for (const bad of [
    'http://a.example',
    'a.example',
    'https://a.example/?x',
    'https://a.example/?',
    'https://a.example/#',
    'https://a.example/details',
    'file:///x',
  ])
    expect(() => detailsUrl(bad), bad).toThrow('not an Onionoo address');
});
