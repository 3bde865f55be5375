import { createHash } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { addressOf, publicKeyOf } from '../../../main/onions/address.ts';

/** A well-formed onion host that no site has. */
export const hostNamed = (name) =>
  `${addressOf(ed25519.getPublicKey(createHash('sha256').update(name).digest()))}.onion`;

/** Another, with the same first eight characters. */
export function lookalikeOf(host) {
  const start = publicKeyOf(host.slice(0, 56)).subarray(0, 5);
  return `${addressOf(Buffer.concat([start, Buffer.alloc(27, 7)]))}.onion`;
}
