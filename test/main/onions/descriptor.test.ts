import { createCipheriv, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { ed25519 } from '@noble/curves/ed25519.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { shake256 } from '@noble/hashes/sha3.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addressOf } from '../../../main/onions/address.ts';
import { periodsAround, sha3, subcredential, uint64 } from '../../../main/onions/blinding.ts';
import { readDescriptor } from '../../../main/onions/descriptor.ts';
import { referenceFile } from '../../support/reference-data.ts';

const clock = { now: Date.UTC(2026, 5, 1), periodMinutes: 1440 };
const { BASE, Fn } = ed25519.Point;
const littleEndian = (bytes) => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
const publicOf = (scalar) => BASE.multiply(scalar).toBytes();

function sign(message, scalar) {
  const nonce = Fn.create(littleEndian(sha512(message)));
  const challenge = littleEndian(
    sha512(Buffer.concat([publicOf(nonce), publicOf(scalar), message])),
  );
  return Buffer.concat([publicOf(nonce), Fn.toBytes(Fn.create(nonce + challenge * scalar))]);
}

function blind(scalar, period) {
  const base = `(${BASE.x}, ${BASE.y})`;
  const nonce = ['key-blind', uint64(period.number), uint64(period.minutes)];
  const factor = sha3('Derive temporary signing key\0', publicOf(scalar), base, ...nonce);
  factor[0] &= 248;
  factor[31] = (factor[31] & 63) | 64;
  return Fn.create(littleEndian(factor) * scalar);
}

function encrypt(text, secret, constant) {
  const salt = randomBytes(16);
  const keys = shake256(Buffer.concat([secret, salt, Buffer.from(constant)]), { dkLen: 80 });
  const body = createCipheriv('aes-256-ctr', keys.slice(0, 32), keys.slice(32, 48)).update(text);
  const mac = sha3(uint64(32), keys.slice(48), uint64(16), salt, body);
  return `-----BEGIN MESSAGE-----\n${Buffer.concat([salt, body, mac]).toString('base64')}\n-----END MESSAGE-----\n`;
}

const SITE = 1234567n;
const ADDRESS = addressOf(publicOf(SITE));
const point = (byte) =>
  `introduction-point ${Buffer.of(1, 2, 20, ...Buffer.alloc(20, byte)).toString('base64')}\n`;

/** A descriptor that is encrypted for ADDRESS, as anyone can do, and signed by `signer`. */
function descriptor({ signer = SITE, inner = point(1), minutes = 1440, cookie = '' } = {}) {
  const blinded = blind(signer, periodsAround(clock.now, minutes)[0]);
  const signingKey = 7654321n;
  const head = Buffer.of(1, 8, 0, 0, 0, 0, 1);
  head.writeUInt32BE(clock.now / 3_600_000 + 54, 2);
  const certified = Buffer.concat([
    head,
    publicOf(signingKey),
    Buffer.of(1, 0, 32, 4, 0),
    publicOf(blinded),
  ]);
  const certificate = Buffer.concat([certified, sign(certified, blinded)]).toString('base64');
  const secret = (extra) =>
    Buffer.concat([
      publicOf(blinded),
      Buffer.from(extra),
      subcredential(publicOf(SITE), publicOf(blinded)),
      uint64(9),
    ]);
  const middle = `encrypted\n${encrypt(inner, secret(cookie), 'hsdir-encrypted-data')}`;
  const body = `hs-descriptor 3
descriptor-signing-key-cert
-----BEGIN ED25519 CERT-----
${certificate}
-----END ED25519 CERT-----
revision-counter 9
superencrypted
${encrypt(middle, secret(''), 'hsdir-superencrypted-data')}`;
  const signature = sign(Buffer.from(`Tor onion service descriptor sig v3${body}`), signingKey);
  return `${body}signature ${signature.toString('base64').slice(0, 86)}\n`;
}

const read = (text, at = clock) => readDescriptor(text, ADDRESS, at);

describe('a descriptor', () => {
  const path = referenceFile('onion-descriptor-v3');
  test.skipIf(!path)('that tor wrote is read, though it has expired', () => {
    const address = 'sltib6sxkuxh2scmtuvd5w2g7pahnzkovefxpo4e4ptnkzl5kkq5h2ad';
    expect(readDescriptor(readFileSync(path, 'utf8'), address, clock)).toEqual({
      state: 'found',
      relays: Array(4).fill('43'.repeat(20)),
      expired: true,
    });
  });

  test('is read under the time period of its network', () => {
    expect(read(descriptor())).toEqual({
      state: 'found',
      relays: ['01'.repeat(20)],
      expired: false,
    });
    expect(read(descriptor({ minutes: 8 }), { ...clock, periodMinutes: 8 }).state).toBe('found');
  });

  test('that decrypts for the address but is signed by another key is refused', () => {
    expect(read(descriptor({ signer: 99n }))).toEqual({ state: 'invalid', fault: 'other-site' });
  });

  test('names at most 20 relays', () => {
    const inner = Array.from({ length: 200 }, (_, index) => point(index)).join('');
    expect(read(descriptor({ inner })).relays).toHaveLength(20);
  });

  test('of a private site is told from a broken one', () => {
    expect(read(descriptor({ cookie: 'secret' }))).toEqual({ state: 'private' });
    expect(read(descriptor().padEnd(70_000))).toEqual({ state: 'invalid', fault: 'malformed' });
  });

  test('never yields other relays when a character is changed', () => {
    const text = descriptor();
    fc.assert(
      fc.property(fc.nat(text.length - 1), fc.constantFrom(...'A9/ \n-'), (at, character) => {
        const { relays = ['01'.repeat(20)] } = read(
          text.slice(0, at) + character + text.slice(at + 1),
        );
        expect(relays).toEqual(['01'.repeat(20)]);
      }),
      { numRuns: 30 },
    );
    expect(read(text.replace('counter 9', 'counter 8')).fault).toBe('bad-signature');
  });

  test('with arbitrary link specifiers is read without a crash', () => {
    const specifiers = fc.sample(fc.uint8Array({ minLength: 1, maxLength: 30, max: 24 }), 20);
    const inner = specifiers.map(
      (bytes) => `introduction-point ${Buffer.from(bytes).toString('base64')}\n`,
    );
    expect(read(descriptor({ inner: inner.join('') })).state).toBe('found');
  });
});
