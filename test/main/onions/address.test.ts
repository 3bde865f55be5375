import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addressOf,
  parseOnionAddress,
  publicKeyOf,
  readOnionAddress,
} from '../../../main/onions/address.ts';

// The examples of rend-spec-v3, section 6.
const A = 'pg6mmjiyjmcrsslvykfwnntlaru7p5svn6y2ymmju6nubxndf4pscryd';
const B = 'sp3k262uwy4r2k3ycr5awluarykdpag6a7y33jxop4cs2lu5uz5sseqd';

describe('an onion address', () => {
  test.each([
    A,
    `${A}.onion`,
    `${A}.onion.`,
    `  ${A.toUpperCase()}.ONION\r\n`,
    `http://${A}.onion/`,
    `HTTPS://www.shop.${A}.onion:8443/a/b?c=${B}.onion#d`,
    `${A}.onion:80`,
    `www.${A}`,
    `${A}/path`,
    `<http://${A}.onion>`,
    `“${A}.onion”,`,
    `${A.slice(0, 30)}\n${A.slice(30)}.onion`,
    `\u200b${A}.onion`,
    `irc://${A.toUpperCase()}.onion`,
    `${B}.${A}.onion`,
    `http://${A}.onion\\@${B}.onion`,
  ])('is read from %j', (text) => {
    expect(parseOnionAddress(text)).toBe(A);
  });

  test.each([
    ['', 'not-onion', /No address/],
    ['hello', 'not-onion', /not an onion address/],
    ['https://example.org', 'not-onion', /ordinary website/],
    [`${A}.onion.ly`, 'not-onion', /could read and change/],
    [`http://${A}.onion@${B}.onion`, 'onion-disguised', new RegExp(B)],
    ['expyuzz4wqqyqhjn.onion', 'onion-v2', /version 2/],
    [`${A.slice(1)}.onion`, 'onion-typo', /55 characters/],
    [`${A.replace('g', '9')}.onion`, 'onion-typo', /character 2 is “9”/],
    [`${A.replace('g', 'q')}.onion`, 'onion-typo', /checksum/],
    [`${A.replace('p', 'р')}.onion`, 'onion-typo', /outside a to z/],
    ['a'.repeat(3000), 'not-onion', /limit/],
  ])('is refused in %j', (text, code, cause) => {
    expect(readOnionAddress(text).problem).toMatchObject({
      code,
      cause: expect.stringMatching(cause),
    });
  });

  test('carries its key', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 32, maxLength: 32 }), (key) => {
        expect(publicKeyOf(parseOnionAddress(addressOf(key)))).toEqual(key);
      }),
      { numRuns: 40 },
    );
  });

  test('is not found in arbitrary text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => 'problem' in readOnionAddress(text)),
    );
  });
});
