import fc from 'fast-check';
import { expect, test } from 'vitest';
import { familyIdsOf } from '../../../main/tor/family-cert.ts';
import { DAY, makeFamily } from '../operators/claimants.ts';

const now = Date.now();
const ours = makeFamily();
const idsOf = (family, at = now, proven = undefined) => familyIdsOf({ family }, at, proven);

test('gives the key that signed the certificate', () => {
  expect(idsOf(ours.certify())).toEqual([ours.id]);
  expect(idsOf(ours.certify({ extensions: [[0, 1, 9, 0, 7]] }))).toEqual([ours.id]);
  expect(idsOf(null)).toEqual([]);
});

test.each([
  ['has expired', ours.certify({ expires: now - DAY })],
  ['is of another type', ours.certify({ type: 4 })],
  ['has an unknown extension that matters', ours.certify({ extensions: [[0, 1, 9, 1, 7]] })],
  ['names two keys', ours.certify({ extensions: [[0, 32, 4, 0, ...Buffer.alloc(32)]] })],
  ['was copied from another relay', { ...ours.certify(), masterKey: ours.certify().masterKey }],
])('refuses a certificate that %s', (_why, family) => {
  expect(idsOf(family)).toEqual([]);
});

test('refuses a certificate with any bit changed, or cut short', () => {
  const { masterKey, certificates } = ours.certify();
  const bytes = Buffer.from(certificates[0], 'base64');
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.nat(7), (offset, bit) => {
      const changed = Buffer.from(bytes).fill(bytes[offset] ^ (1 << bit), offset, offset + 1);
      const damaged = [changed, bytes.subarray(0, offset)].map((each) => each.toString('base64'));
      expect(idsOf({ masterKey, certificates: damaged })).toEqual([]);
    }),
  );
});

test('remembers a membership only for its own relay, and until it expires', () => {
  const proven = new Map();
  const family = ours.certify({ expires: now + DAY });
  expect(idsOf(family, now, proven)).toEqual([ours.id]);

  const edited = (change) => {
    const bytes = Buffer.from(family.certificates[0], 'base64');
    change(bytes);
    return { masterKey: bytes.toString('base64', 7, 39), certificates: [bytes.toString('base64')] };
  };
  const prolonged = edited((bytes) => bytes.fill(0xff, 2, 6));
  expect(idsOf(prolonged, now, proven)).toEqual([ours.id]);
  expect(idsOf(prolonged, now + 2 * DAY, proven)).toEqual([]);
  expect(
    idsOf(
      edited((bytes) => bytes.fill(1, 7, 39)),
      now,
      proven,
    ),
  ).toEqual([]);
});
