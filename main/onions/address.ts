import { sha3_256 } from '@noble/hashes/sha3.js';
import { t } from '../../shared/messages/index.ts';
import type { OnionAddress } from '../../shared/onions.ts';
import { Failure, type Problem } from '../../shared/problem.ts';

// rend-spec-v3, section 6: base32(PUBKEY | CHECKSUM | VERSION).
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';
const LENGTH = 56;
const V2_LENGTH = 16;
const VERSION = 3;
export const MAX_URL_LENGTH = 2048;

export type AddressReading = { address: OnionAddress } | { problem: Problem };

/** Reads an address as people paste it: any case, with or without scheme, subdomain or path. */
export function readOnionAddress(text: string): AddressReading {
  const say = t.onions.address;
  if (text.length > MAX_URL_LENGTH) return { problem: say.tooLong(MAX_URL_LENGTH) };
  const url = readUrl(text);
  if (!url) return { problem: text.trim() ? say.notAnAddress : say.empty };
  // In `http://real.onion@evil.onion` the eye reads one site and the browser visits the other.
  if (url.username || url.password) return { problem: say.disguised(url.hostname) };

  const labels = url.hostname.toLowerCase().replace(/\.$/, '').split('.');
  const hasSuffix = labels.at(-1) === 'onion';
  const label = labels.at(hasSuffix ? -2 : -1) ?? '';
  if (!hasSuffix && labels.length > 1 && label.length !== LENGTH) {
    const wrapsOnion = labels.some((each) => each.length === LENGTH);
    return { problem: wrapsOnion ? say.gateway(url.hostname) : say.notOnion(url.hostname) };
  }
  return readLabel(label, hasSuffix);
}

function readLabel(label: string, hasSuffix: boolean): AddressReading {
  const say = t.onions.address;
  const stray = /[^a-z2-7]/.exec(label)?.[0];
  if (label.startsWith('xn--')) return { problem: say.foreignLetters };
  if (label.length === V2_LENGTH && !stray) return { problem: say.retired };
  if (!hasSuffix && label.length < V2_LENGTH) return { problem: say.notAnAddress };
  if (stray) return { problem: say.strayCharacter(stray, label.indexOf(stray) + 1) };
  if (label.length !== LENGTH) return { problem: say.wrongLength(label.length) };
  const address = addressOf(decode(label).subarray(0, 32));
  return address === label ? { address } : { problem: say.checksum };
}

/** Throws a `Failure` that explains what is wrong. */
export function parseOnionAddress(text: string): OnionAddress {
  const reading = readOnionAddress(text);
  if ('problem' in reading) throw new Failure(reading.problem);
  return reading.address;
}

/** Pasted text as a browser would read it, after dropping what copying picks up around it. */
export function readUrl(text: string): URL | null {
  if (text.length > MAX_URL_LENGTH) return null;
  const bare = text.replace(/[\s\p{Cf}]/gu, '').replace(/^[<("'`“‘]+|[>)"'`”’,;.]+$/g, '');
  const url = /^[a-z][a-z0-9+-]*:\/\//i.test(bare) ? bare : `http://${bare}`;
  return URL.canParse(url) ? new URL(url) : null;
}

export function addressOf(publicKey: Uint8Array): OnionAddress {
  const version = Uint8Array.of(VERSION);
  const checksum = sha3_256(Buffer.concat([Buffer.from('.onion checksum'), publicKey, version]));
  return encode(Buffer.concat([publicKey, checksum.subarray(0, 2), version])) as OnionAddress;
}

export function publicKeyOf(address: OnionAddress): Uint8Array {
  return decode(address).subarray(0, 32);
}

function encode(bytes: Uint8Array): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{5}/g, (group) => ALPHABET.charAt(parseInt(group, 2)));
}

function decode(label: string): Uint8Array {
  const bits = label.replace(/./g, (letter) =>
    ALPHABET.indexOf(letter).toString(2).padStart(5, '0'),
  );
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (group) => parseInt(group, 2));
}
