import { generateKeyPairSync, randomBytes, sign } from 'node:crypto';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const fingerprintOf = (number) => `ABCDEF${String(number).padStart(34, '0')}`;

/** A surveyed relay with just the fields that proofs read. */
export function claimant(number, domain, proof = 'uri-rsa', family = null) {
  return {
    fingerprint: fingerprintOf(number),
    contact: { domain, proof },
    descriptor: { family },
  };
}

/** A family key, and the way to certify a relay with it (cert-spec, section 2.1). */
export function makeFamily() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const key = publicKey.export({ type: 'spki', format: 'der' }).subarray(-32);
  return {
    id: key.toString('base64').slice(0, 43),
    certify({ expires = Date.now() + 200 * DAY, type = 0x0c, extensions = [] } = {}) {
      const masterKey = randomBytes(32);
      const header = Buffer.from([1, type, 0, 0, 0, 0, 1]);
      header.writeUInt32BE(Math.floor(expires / HOUR), 2);
      const all = [[0, 32, 4, 0, ...key], ...extensions];
      const body = Buffer.from([...header, ...masterKey, all.length, ...all.flat()]);
      const certificate = Buffer.concat([body, sign(null, body, privateKey)]);
      return {
        masterKey: masterKey.toString('base64').slice(0, 43),
        certificates: [certificate.toString('base64')],
      };
    },
  };
}
