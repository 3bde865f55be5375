import { createPublicKey, verify, type JsonWebKey } from 'node:crypto';

/** DS digest types (RFC 4509, RFC 6605). SHA-1 is left out, here and below (RFC 8624). */
export const DIGESTS = new Map([
  [2, { hash: 'sha256', length: 32 }],
  [4, { hash: 'sha384', length: 48 }],
]);

const RSA_MODULUS_BYTES = { least: 128, most: 512 };
const LONGEST_RSA_EXPONENT = 8;

const encode = (bytes: Buffer) => bytes.toString('base64url');

/** RFC 3110, section 2. The bounds keep out keys that are weak, or slow on purpose. */
function rsa(key: Buffer): JsonWebKey | null {
  const exponentLength = key[0] ?? 0;
  const modulus = key.subarray(1 + exponentLength);
  if (exponentLength === 0 || exponentLength > LONGEST_RSA_EXPONENT) return null;
  if (modulus.length < RSA_MODULUS_BYTES.least || modulus.length > RSA_MODULUS_BYTES.most)
    return null;
  return { kty: 'RSA', e: encode(key.subarray(1, 1 + exponentLength)), n: encode(modulus) };
}

/** RFC 6605, section 4. */
const ecdsa = (crv: string) => (key: Buffer) => ({
  kty: 'EC',
  crv,
  x: encode(key.subarray(0, key.length / 2)),
  y: encode(key.subarray(key.length / 2)),
});

/** RFC 8080, section 3. Electron has no Ed448. */
const ed25519 = (key: Buffer) => ({ kty: 'OKP', crv: 'Ed25519', x: encode(key) });

const ALGORITHMS = new Map<number, [hash: string | null, (key: Buffer) => JsonWebKey | null]>([
  [8, ['sha256', rsa]],
  [10, ['sha512', rsa]],
  [13, ['sha256', ecdsa('P-256')]],
  [14, ['sha384', ecdsa('P-384')]],
  [15, [null, ed25519]],
]);

export function isSupported(ds: { algorithm: number; digestType: number }): boolean {
  return ALGORITHMS.has(ds.algorithm) && DIGESTS.has(ds.digestType);
}

export function isSignedBy(
  dnskey: { algorithm: number; key: Buffer },
  data: Buffer,
  signature: Buffer,
): boolean {
  const [hash, toJwk] = ALGORITHMS.get(dnskey.algorithm) ?? [];
  const jwk = toJwk?.(dnskey.key);
  if (!jwk) return false;
  try {
    const key = createPublicKey({ key: jwk, format: 'jwk' });
    return verify(hash, data, { key, dsaEncoding: 'ieee-p1363' }, signature);
  } catch {
    return false;
  }
}
