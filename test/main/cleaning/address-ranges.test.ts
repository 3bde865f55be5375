import fc from 'fast-check';
import { BlockList } from 'node:net';
import { expect, test } from 'vitest';
import { AddressRanges } from '../../../main/cleaning/address-ranges.ts';

function rangesOf(...texts) {
  const ranges = new AddressRanges();
  for (const text of texts) ranges.add(text);
  return ranges;
}

/** Few values, so that addresses often share a prefix. */
const parts = (count, ...values) =>
  fc.array(fc.constantFrom(...values), { minLength: count, maxLength: count });
const ipv4 = parts(4, 0, 1, 128, 255).map((octets) => octets.join('.'));
const ipv6 = parts(8, '0', '0', '0', '1', '8000').map((groups) =>
  new URL(`http://[${groups.join(':')}]`).hostname.slice(1, -1),
);

test.each([
  ['ipv4', ipv4, 32, (address) => address],
  ['ipv6', ipv6, 128, (address) => `[${address}]`],
])('%s ranges hold what Node says they hold', (family, address, width, spell) => {
  const subnets = fc.array(fc.tuple(address, fc.nat(width)), { maxLength: 3 });
  fc.assert(
    fc.property(subnets, address, (listed, asked) => {
      const judge = new BlockList();
      for (const [base, bits] of listed) judge.addSubnet(base, bits, family);
      const ranges = rangesOf(...listed.map(([base, bits]) => `${spell(base)}/${bits}`));
      expect(ranges.has(asked)).toBe(judge.check(asked, family));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['192.0.2.1', '192.0.2.1', true],
  ['192.0.2.1', '192.0.2.0', false],
  ['[2001:db8::1]', '2001:DB8:0::1', true],
  ['[2001:db8::1]', '2001:db8::', false],
  ['[::ffff:c000:201]', '::ffff:192.0.2.1', true],
  ['0.0.0.0/0', '::1', false],
  ['[::]/0', '192.0.2.1', false],
  ['0.0.0.0/0', 'no address', false],
])('%s holds %s: %s', (range, address, holds) => {
  expect(rangesOf(range).has(address)).toBe(holds);
});
