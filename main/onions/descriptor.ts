import { createDecipheriv } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { shake256 } from '@noble/hashes/sha3.js';
import { parseFingerprint, type Fingerprint } from '../../shared/fingerprint.ts';
import type { OnionAddress } from '../../shared/onions.ts';
import { publicKeyOf } from './address.ts';
import {
  blindedKey,
  periodsAround,
  PUBLIC_PERIOD_MINUTES,
  sha3,
  subcredential,
  uint64,
} from './blinding.ts';

/** Tor's own limit is 50,000 bytes. */
export const MAX_DESCRIPTOR_BYTES = 64 * 1024;
/** Tor's own limit too. A site writes its descriptor, so this caps the relays it can get spared. */
export const MAX_INTRODUCTION_POINTS = 20;

const SIGNATURE_PREFIX = 'Tor onion service descriptor sig v3';
const SIGNING_KEY_CERTIFICATE = 0x08;
const SIGNED_WITH_KEY = 0x04;
const LEGACY_IDENTITY = 0x02;

export type DescriptorFault = 'malformed' | 'bad-signature' | 'other-site';

export type DescriptorReading =
  | { state: 'found'; relays: Fingerprint[]; expired: boolean }
  | { state: 'private' }
  | { state: 'invalid'; fault: DescriptorFault };

export interface DescriptorClock {
  now: number;
  /** The length of a time period on this network. */
  periodMinutes: number;
}

/** Verifies and decrypts a v3 descriptor (rend-spec-v3, sections 2.4 and 2.5). */
export function readDescriptor(
  text: string,
  address: OnionAddress,
  clock: DescriptorClock,
): DescriptorReading {
  const invalid = (fault: DescriptorFault) => ({ state: 'invalid', fault }) as const;
  const outer = text.length <= MAX_DESCRIPTOR_BYTES ? parseOuterLayer(text) : null;
  if (!outer) return invalid('malformed');
  const { certificate } = outer;
  if (
    !verifies(certificate.signature, certificate.signed, certificate.blindedKey) ||
    !verifies(outer.signature, outer.signed, certificate.signingKey)
  ) {
    return invalid('bad-signature');
  }
  const identity = publicKeyOf(address);
  if (!isBlindedFrom(identity, certificate, clock)) return invalid('other-site');

  const secret = Buffer.concat([
    certificate.blindedKey,
    subcredential(identity, certificate.blindedKey),
    uint64(outer.revision),
  ]);
  const middle = decrypt(outer.ciphertext, secret, 'hsdir-superencrypted-data');
  const ciphertext = middle === null ? null : objectAfter('encrypted', middle);
  if (!ciphertext) return invalid('malformed');
  // Only the holders of a client key can derive the inner key of a private site (2.5.1.2).
  const inner = decrypt(ciphertext, secret, 'hsdir-encrypted-data');
  if (inner === null) return { state: 'private' };
  return { state: 'found', relays: relaysIn(inner), expired: certificate.expires < clock.now };
}

function parseOuterLayer(text: string) {
  const document = text.replace(/\r/g, '').trimStart();
  const end = /^signature (\S{86})(?:==)?$/m.exec(document);
  if (!end?.[1] || !document.startsWith('hs-descriptor 3\n')) return null;
  const body = document.slice(0, end.index);
  const certificate = parseCertificate(objectAfter('descriptor-signing-key-cert', body));
  const revision = /^revision-counter (\d{1,20})$/m.exec(body)?.[1];
  const ciphertext = objectAfter('superencrypted', body);
  if (!certificate || !revision || !ciphertext) return null;
  return {
    certificate,
    revision: BigInt.asUintN(64, BigInt(revision)),
    ciphertext,
    signed: Buffer.from(SIGNATURE_PREFIX + body),
    signature: Buffer.from(end[1], 'base64'),
  };
}

function objectAfter(keyword: string, document: string): Buffer | null {
  const object = new RegExp(`^${keyword}\\n-----BEGIN [A-Z0-9 ]+-----\\n([^-]+)-----END `, 'm');
  const base64 = object.exec(document)?.[1];
  return base64 ? Buffer.from(base64, 'base64') : null;
}

/** cert-spec, section 2.1: a 40-byte head, the extensions, a 64-byte signature. */
function parseCertificate(bytes: Buffer | null) {
  if (!bytes || bytes.length < 104 || bytes[0] !== 1 || bytes[1] !== SIGNING_KEY_CERTIFICATE)
    return null;
  const signed = bytes.subarray(0, -64);
  for (let at = 40; at + 36 <= signed.length; at += 4 + signed.readUInt16BE(at)) {
    if (signed[at + 2] !== SIGNED_WITH_KEY) continue;
    return {
      expires: signed.readUInt32BE(2) * 3_600_000,
      signingKey: signed.subarray(7, 39),
      blindedKey: signed.subarray(at + 4, at + 36),
      signed,
      signature: bytes.subarray(-64),
    };
  }
  return null;
}

function verifies(signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean {
  return ed25519.verify(signature, message, key, { zip215: false });
}

/**
 * Anyone who knows an address can encrypt a descriptor for it, so decryption proves nothing. Only
 * the site can sign with a key that is blinded from its own.
 */
function isBlindedFrom(
  identity: Uint8Array,
  certificate: { blindedKey: Buffer; expires: number },
  clock: DescriptorClock,
): boolean {
  const periods = [
    ...periodsAround(clock.now, clock.periodMinutes),
    ...periodsAround(certificate.expires, PUBLIC_PERIOD_MINUTES),
  ];
  return periods.some((period) => {
    const expected = blindedKey(identity, period);
    return expected !== null && certificate.blindedKey.equals(expected);
  });
}

/** Section 2.5.3: SALT | ENCRYPTED | MAC. `null` when the MAC does not hold. */
function decrypt(blob: Buffer, secret: Buffer, constant: string): string | null {
  if (blob.length <= 48) return null;
  const [salt, encrypted, mac] = [blob.subarray(0, 16), blob.subarray(16, -32), blob.subarray(-32)];
  const keys = shake256(Buffer.concat([secret, salt, Buffer.from(constant)]), { dkLen: 80 });
  const [key, iv, macKey] = [keys.subarray(0, 32), keys.subarray(32, 48), keys.subarray(48)];
  if (!sha3(uint64(macKey.length), macKey, uint64(salt.length), salt, encrypted).equals(mac))
    return null;
  return createDecipheriv('aes-256-ctr', key, iv).update(encrypted).toString('latin1');
}

function relaysIn(inner: string): Fingerprint[] {
  return [...inner.matchAll(/^introduction-point (\S+)/gm)]
    .slice(0, MAX_INTRODUCTION_POINTS)
    .flatMap(([, specifiers = '']) => fingerprintIn(Buffer.from(specifiers, 'base64')) ?? []);
}

/** tor-spec, section 5.1.2: a count, then TYPE | LENGTH | VALUE for each link specifier. */
function fingerprintIn(specifiers: Buffer): Fingerprint | null {
  for (let at = 1; at + 2 <= specifiers.length; at += 2 + specifiers.readUInt8(at + 1)) {
    if (specifiers[at] === LEGACY_IDENTITY)
      return parseFingerprint(specifiers.toString('hex', at + 2, at + 22));
  }
  return null;
}
