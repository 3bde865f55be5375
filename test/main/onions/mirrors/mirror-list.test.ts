import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMirrorList } from '../../../../main/onions/mirrors/mirror-list.ts';
import { isListed, parseSite } from '../../../../main/onions/mirrors/site.ts';
import { hostNamed } from '../hosts.ts';

const [A, B] = ['a', 'b'].map(hostNamed);
const read = (text) => readMirrorList(text, 'mirrors.txt');

test.each([
  [`http://${A}`, [A], null],
  [`HTTPS://${A.toUpperCase()} # main`, [A], null],
  [`# http://${A}`, [], null],
  [`http://www.${A}:8080`, [A], null],
  [A, [A], /no http/],
  ['example.org/', ['example.org'], /no http/],
  [`http://${A}/`, [A], /trailing slash/],
  [`http://${A}/?next=http://${B}`, [A], null],
  [`  http://${A} (main)`, [A], /other text/],
  ['http://abc.b32.i2p', ['abc.b32.i2p'], /I2P/],
  [`http://${A}@${B}`, [], /not valid/],
  [`http://${A.replace(/^./, '0')}`, [], /not valid/],
  ['http://expyuzz4wqqyqhjn.onion', [], /version 2/],
  [`Beware of http://${B}`, [], /neither/],
  [`${B} is a fake`, [], /neither/],
  ['Thanks.', [], /neither/],
])('the line %j', (line, hosts, problem) => {
  const { sites, problems } = read(line);
  expect(sites.map(({ host }) => host)).toEqual(hosts);
  expect(problems).toEqual(problem ? [expect.stringMatching(problem)] : []);
});

test.each([
  [`http://${A}`, `https://shop.${A}:8443/x`, true],
  [`http://${A}`, `http://${A.slice(0, 56)}.${B}`, false],
  [`http://${A}`, `http://${A}.example.org`, false],
  [`http://${A}.example.org`, A, false],
  ['https://example.org', 'example.org./about', true],
  ['https://example.org', 'https://www.example.org', false],
  ['https://example.org', 'https://example.org:8443', false],
  ['https://example.org/~us', 'https://example.org/~us/page', true],
  ['https://example.org/~us', 'https://example.org/~user', false],
])('a list of %s names %s: %s', (line, url, listed) => {
  expect(isListed(parseSite(url), read(line).sites)).toBe(listed);
});

test('an address with a user name in it is refused', () => {
  for (const url of [`http://${A}@${B}`, 'https://example.org:x@example.com'])
    expect(() => parseSite(url)).toThrow(/really leads to/);
});

test('a long list is cut short, and says so', () => {
  const { sites, problems } = read('https://example.org\n'.repeat(5000));
  expect(sites).toHaveLength(200);
  expect(problems).toEqual([expect.stringMatching(/too long/)]);
});

test('no line makes a mirror of an address that does not start it', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (before, after) => {
      const { sites } = read(`x${before.replace(/\n/g, '')} http://${B}${after}`);
      expect(sites.map(({ host }) => host)).not.toContain(B);
    }),
  );
});
