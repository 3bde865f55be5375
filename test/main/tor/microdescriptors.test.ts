import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ListingReader, MicrodescriptorReader } from '../../../main/tor/microdescriptors.ts';
import { referenceFile } from '../../support/reference-data.ts';

const ID = 'A'.repeat(43);
const linesOf = (name, ...items) => ['onion-key', `ntor-onion-key ${name}`, ...items];
const digestOf = (lines) =>
  createHash('sha256')
    .update(`${lines.join('\n')}\n`)
    .digest('base64')
    .replace('=', '');

/** As from the control port: whole CRLF lines, in pieces that end where `cuts` say. */
function read(lines, cuts = []) {
  const reader = new MicrodescriptorReader();
  const edges = [0, ...cuts.toSorted((a, b) => a - b), lines.length];
  for (let at = 1; at < edges.length; at++)
    reader.push(
      lines
        .slice(edges[at - 1], edges[at])
        .map((line) => `${line}\r\n`)
        .join(''),
    );
  return reader.finish();
}

test.each([
  [[], false, false],
  [['p reject 1-65535'], false, false],
  [['p accept 80,443'], true, true],
  [['p accept 80,4430'], true, false],
  [['p accept 400-500'], true, true],
  [['p reject 25,119'], true, true],
  [['p reject 25,440-450'], true, false],
  [['p6 accept 443'], true, false],
])('the policy %j allows exiting: %s, and HTTPS: %s', (items, allowsExit, allowsHttps) => {
  const lines = linesOf('a', ...items);
  expect(read(lines).get(digestOf(lines))).toEqual({ allowsExit, allowsHttps, family: null });
});

test('family IDs of a known kind are read, and the old family line is not', () => {
  const lines = linesOf('a', `family $${'B'.repeat(40)}`, `family-ids ed25519:${ID} novel:xyz`);
  expect(read(lines).get(digestOf(lines)).family.ids).toEqual([ID]);
});

test('it makes no difference where the pieces end', () => {
  const each = [
    linesOf('a', 'p accept 443'),
    linesOf('b'),
    linesOf('c', `family-ids ed25519:${ID}`),
  ];
  const lines = each.flat();
  expect([...read(lines).keys()]).toEqual(each.map(digestOf));
  fc.assert(
    fc.property(fc.array(fc.nat(lines.length)), (cuts) => {
      expect(read(lines, cuts)).toEqual(read(lines));
    }),
  );
});

const consensus = referenceFile('microdesc-consensus-2025-08-01');
test.skipIf(!consensus)('a real consensus gives every relay a digest and a version', () => {
  const reader = new ListingReader();
  reader.push(readFileSync(consensus, 'latin1').replaceAll('\n', '\r\n'));
  const sound = [...reader.listings.values()].filter(
    ({ digest, version }) => /^[\w+/]{43}$/.test(digest) && version.startsWith('0.4.'),
  );
  expect(sound).toHaveLength(8878);
});
