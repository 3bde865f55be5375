import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolverUrls } from '../../../../main/net/dns/resolver-urls.ts';
import { parseTrustAnchors, readTrustAnchors } from '../../../../main/net/dns/trust-anchor.ts';

const HEX = 'AB12'.repeat(16);
const parse = (text) => parseTrustAnchors(text, 'root.ds');

test.each([
  `. IN DS 123 13 2 ${HEX}`,
  `.\t\t172800\tIN\tDS\t123 13 2 ${HEX.slice(0, 56)} ${HEX.slice(56)}\n`,
  `; the root\n$TTL 1h\n\n  . ds 123 13 2 ${HEX.toLowerCase()} ; ours`,
  `. IN 1d DS 123 13 2 (\n ${HEX.slice(0, 32)} ; first half\n\n ${HEX.slice(32)} )\n`,
  `. IN DS 123 13 1 ${HEX.slice(0, 40)}\n. IN DS 123 13 2 ${HEX}`,
])('reads %j', (text) => {
  const digest = Buffer.from(HEX, 'hex');
  expect(parse(text)).toEqual([{ keyTag: 123, algorithm: 13, digestType: 2, digest }]);
});

test.each([
  [`\nexample. IN DS 123 13 2 ${HEX}`, 'Line 2 of root.ds'],
  [`. IN DS 123 13 2 ${HEX.slice(2)}`, 'Line 1'],
  ['. IN DNSKEY 257 3 13 AAAA', 'dnssec-dsfromkey'],
  [`. IN DS 123 16 2 ${HEX}`, 'holds no root DS record'],
  ['; nothing', 'holds no root DS record'],
])('refuses %j', (text, words) => {
  expect(() => parse(text)).toThrow(words);
});

test('refuses any other text with advice', () => {
  fc.assert(fc.property(fc.string(), (text) => void expect(() => parse(text)).toThrow('Write it')));
});

test('has both of IANA’s keys by default', async () => {
  expect((await readTrustAnchors(undefined)).map(({ keyTag }) => keyTag)).toEqual([20326, 38696]);
});

test('takes only HTTPS resolvers, and has two by default', () => {
  expect(new Set(resolverUrls().map(({ hostname }) => hostname)).size).toBe(2);
  expect(resolverUrls([' https://r.example/q{?dns}']).map(String)).toEqual(['https://r.example/q']);
  for (const text of ['http://r.example/q', 'r.example', ''])
    expect(() => resolverUrls([text])).toThrow('not the address of a DNS-over-HTTPS resolver');
});
