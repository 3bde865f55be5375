import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findClearSigned, findKeyBlocks } from '../../../main/onions/pgp/armour.ts';
import { assembleKeys, readKeyFile } from '../../../main/onions/pgp/keys.ts';
import { readPackets, UnreadablePgp } from '../../../main/onions/pgp/packets.ts';

const armoured = readFileSync(join(import.meta.dirname, 'fixtures/ed448/pgp.txt'));
const [key] = findKeyBlocks(armoured);

test('a compressed packet is refused without being opened', async () => {
  const bomb = Buffer.concat([Buffer.of(1), deflateRawSync(Buffer.alloc(2 ** 24))]);
  const header = Buffer.of(0xc8, 255, 0, 0, 0, 0);
  header.writeUInt32BE(bomb.length, 2);
  await expect(readKeyFile(Buffer.concat([key, header, bomb]))).rejects.toThrow('malformed');
  await expect(readPackets(Buffer.concat([Buffer.of(0xa3), bomb]))).rejects.toThrow('malformed');
});

test('a flood of packets or self-signatures is refused before any is verified', async () => {
  await expect(readPackets(Buffer.from('cd00'.repeat(5001), 'hex'))).rejects.toThrow('too-many');
  await expect(readKeyFile(Buffer.concat(Array(70).fill(key)))).rejects.toThrow('too-many');
});

test('a private key is refused by name', async () => {
  const text = Buffer.from('-----BEGIN PGP PRIVATE KEY BLOCK-----');
  await expect(readKeyFile(text)).rejects.toThrow('secret-key');
});

test('a key survives being pasted indented, or on one line', () => {
  for (const gap of ['\n    ', ' ', '\n\u00a0'])
    expect(findKeyBlocks(Buffer.from(armoured.toString().replace(/\n/g, gap)))).toEqual([key]);
});

test('a damaged key is refused or read, and never crashes the reader', async () => {
  const damage = fc.asyncProperty(fc.nat(key.length - 1), fc.nat(255), async (at, byte) => {
    const damaged = Buffer.from(key).fill(byte, at, at + 1);
    await readKeyFile(damaged).then(assembleKeys, (error) =>
      expect(error).toBeInstanceOf(UnreadablePgp),
    );
  });
  await fc.assert(damage, { numRuns: 15 });
});

test('text that counts as signed is always between the markers', () => {
  const markers = ['BEGIN PGP SIGNED MESSAGE', 'BEGIN PGP SIGNATURE', 'END PGP SIGNATURE'];
  const line = fc.constantFrom(
    ...markers.map((marker) => `-----${marker}-----`),
    '',
    'text',
    '- x',
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 30, size: 'max' }), (lines) => {
      const { messages, unsignedText } = findClearSigned(
        Buffer.from(['out', ...lines, 'out'].join('\n')),
      );
      expect(unsignedText).toBe(true);
      for (const { text } of messages) expect(text.toString()).not.toContain('out');
    }),
  );
});
