import { createPublicKey, verify } from 'node:crypto';
import type { Descriptor } from './relay.ts';

// cert-spec, section 2.1, and proposal 321.
const VERSION = 1;
const FAMILY_CERTIFICATE = 0x0c;
const ED25519_KEY = 1;
const SIGNING_KEY_EXTENSION = 4;
const AFFECTS_VALIDATION = 1;
const KEY_LENGTH = 32;
const SIGNATURE_LENGTH = 64;
const OFFSET = { expiry: 2, keyType: 6, key: 7, extensionCount: 39, extensions: 40 };
const HOUR_MS = 3_600_000;
/** Far above what a relay that is changing its family key needs. */
const MOST_CERTIFICATES = 8;

/** The family key of a certificate's signed part, if all of its extensions are in order. */
function signingKeyOf(body: Buffer): Buffer | null {
  let key: Buffer | null = null;
  let offset = OFFSET.extensions;
  for (let left = body.readUInt8(OFFSET.extensionCount); left > 0; left--) {
    if (offset + 4 > body.length) return null;
    const end = offset + 4 + body.readUInt16BE(offset);
    if (body[offset + 2] === SIGNING_KEY_EXTENSION) {
      if (key) return null;
      key = body.subarray(offset + 4, end);
    } else if (body.readUInt8(offset + 3) & AFFECTS_VALIDATION) return null;
    offset = end;
  }
  return offset === body.length && key?.length === KEY_LENGTH ? key : null;
}

/** When the last good certificate for each `MASTER-KEY FAMILY-ID` pair expires. */
export type Memberships = Map<string, number>;

const unpadded = (bytes: Buffer) => bytes.toString('base64').replace(/=+$/, '');

function familyIdOf(
  certificate: Buffer,
  masterKey: Buffer,
  now: number,
  proven: Memberships,
): string | null {
  const body = certificate.subarray(0, -SIGNATURE_LENGTH);
  const certifiesRelay =
    body.length >= OFFSET.extensions &&
    body[0] === VERSION &&
    body[1] === FAMILY_CERTIFICATE &&
    body[OFFSET.keyType] === ED25519_KEY &&
    body.subarray(OFFSET.key, OFFSET.key + KEY_LENGTH).equals(masterKey);
  const familyKey = certifiesRelay ? signingKeyOf(body) : null;
  if (!familyKey) return null;
  const expiry = body.readUInt32BE(OFFSET.expiry) * HOUR_MS;
  if (expiry < now) return null;

  const id = unpadded(familyKey);
  const membership = `${unpadded(masterKey)} ${id}`;
  if ((proven.get(membership) ?? -Infinity) >= now) return id;
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: familyKey.toString('base64url') };
  const key = createPublicKey({ key: jwk, format: 'jwk' });
  if (!verify(null, body, key, certificate.subarray(-SIGNATURE_LENGTH))) return null;
  proven.set(membership, expiry);
  return id;
}

/**
 * The families that a relay proves it belongs to at `now` (in milliseconds), as unpadded base64.
 *
 * Signatures are slow to check, so `proven` remembers them. That grants nothing: until the
 * certificate that was checked expires, the relay could simply show it again.
 */
export function familyIdsOf(
  { family }: Pick<Descriptor, 'family'>,
  now: number,
  proven: Memberships = new Map(),
): string[] {
  if (!family) return [];
  if (family.ids) return family.ids;
  const masterKey = Buffer.from(family.masterKey, 'base64');
  const ids = family.certificates
    .slice(0, MOST_CERTIFICATES)
    .flatMap((body) => familyIdOf(Buffer.from(body, 'base64'), masterKey, now, proven) ?? []);
  return [...new Set(ids)];
}
