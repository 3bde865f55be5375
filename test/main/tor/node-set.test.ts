import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NodeSet } from '../../../main/tor/node-set.ts';

const relay = {
  fingerprint: 'AB'.repeat(20),
  nickname: 'Birch',
  address: '192.0.2.77',
  orPort: 9001,
  ipv6: { address: '2001:db8::7', port: 443 },
  country: 'se',
};

test.each([
  `$${'ab'.repeat(20)}`,
  `${'AB'.repeat(20)}~other`,
  'bIRCH',
  '{SE}',
  '{se} {de}',
  '192.0.2.77',
  '192.0.2.0/24',
  '192.0.0.0/255.255.0.0',
  '192.0.2.0/24:9000-9002',
  '[2001:db8::]/32',
  '*:443',
  '*6',
  'other , {se}',
])('%s names the relay', (list) => {
  expect(new NodeSet(list).has(relay)).toBe(true);
});

test.each([
  '',
  'AC'.repeat(20),
  'Birc',
  '{de}',
  '{??}',
  '192.0.2.0/26',
  '192.0.2.77:443',
  '*4:443',
  '[2001:db9::]/32',
  '[::]/0:9001',
])('"%s" does not name the relay', (list) => {
  const set = new NodeSet(list);
  expect([set.has(relay), set.malformed]).toEqual([false, []]);
});

test('a range holds exactly the addresses that share its prefix', () => {
  const dotted = (number) => [24, 16, 8, 0].map((shift) => (number >>> shift) & 255).join('.');
  const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
  fc.assert(
    fc.property(word, fc.nat(31), fc.nat(32), (base, flipped, prefix) => {
      const address = dotted(base ^ (1 << (31 - flipped)));
      expect(new NodeSet(`${dotted(base)}/${prefix}`).has({ ...relay, address })).toBe(
        flipped >= prefix,
      );
    }),
  );
});

test('entries that tor would refuse are set apart, never thrown', () => {
  const bad = [
    '192.0.2.0/33',
    '1.2.3',
    '{swe}',
    `$${relay.fingerprint}~`,
    'a-b',
    '1.2.3.4/255.0.255.0',
    '1.2.3.4/8.5',
  ];
  expect(new NodeSet(bad).malformed).toEqual(bad);
  const text = fc.string({ unit: fc.constantFrom(...'1.:/[]*{}$,%', '::', '1.2.3.4', '255') });
  fc.assert(fc.property(text, (list) => typeof new NodeSet(list).has(relay) === 'boolean'));
});
