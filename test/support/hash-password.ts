import { createHash } from 'node:crypto';

/** What `tor --hash-password` prints: RFC 2440's salted and iterated SHA-1, over 64 KiB. */
export function hashPassword(password) {
  const salt = Buffer.from('0123456789ABCDEF', 'hex');
  const input = Buffer.alloc(65_536, Buffer.concat([salt, Buffer.from(password)]));
  return `16:${salt.toString('hex')}60${createHash('sha1').update(input).digest('hex')}`;
}
