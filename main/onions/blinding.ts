import { ed25519 } from '@noble/curves/ed25519.js';
import { sha3_256 } from '@noble/hashes/sha3.js';

// rend-spec-v3, appendix A.2. The base point is hashed as this very text.
const BASE_POINT = `(${ed25519.Point.BASE.x.toString()}, ${ed25519.Point.BASE.y.toString()})`;

/** A site signs with a new key in each time period (section 2.2.1). */
export interface TimePeriod {
  number: number;
  minutes: number;
}

export const PUBLIC_PERIOD_MINUTES = 1440;

export function uint64(value: number | bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

export function sha3(...parts: (string | Uint8Array)[]): Buffer {
  return Buffer.from(sha3_256(Buffer.concat(parts.map((part) => Buffer.from(part)))));
}

/** The period that holds `time`, then its neighbours by distance. Periods start half-way in. */
export function periodsAround(time: number, minutes: number): TimePeriod[] {
  const number = Math.floor((time / 60_000 - minutes / 2) / minutes);
  return [0, -1, 1, -2, 2, -3]
    .map((step) => ({ number: number + step, minutes }))
    .filter((period) => period.number >= 0);
}

/** `null` when the address holds no usable key. */
export function blindedKey(identity: Uint8Array, period: TimePeriod): Uint8Array | null {
  if (!ed25519.utils.isValidPublicKey(identity, false)) return null;
  const point = ed25519.Point.fromBytes(identity);
  if (point.isSmallOrder()) return null;
  const factor = sha3(
    'Derive temporary signing key\0',
    identity,
    BASE_POINT,
    'key-blind',
    uint64(period.number),
    uint64(period.minutes),
  );
  const scalar = BigInt(`0x${factor.reverse().toString('hex')}`);
  const clamped = (scalar & ((1n << 254n) - 8n)) | (1n << 254n);
  return point.multiplyUnsafe(clamped % ed25519.Point.Fn.ORDER).toBytes();
}

/** Section 2.1. */
export function subcredential(identity: Uint8Array, blinded: Uint8Array): Buffer {
  return sha3('subcredential', sha3('credential', identity), blinded);
}
