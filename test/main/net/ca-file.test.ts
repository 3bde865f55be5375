import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { expect, test } from 'vitest';
import { readCaFile } from '../../../main/net/ca-file.ts';
import { scratchFolder } from '../../support/scratch.ts';

const [first, second] = rootCertificates;

function read(content) {
  const path = join(scratchFolder(), 'ca.pem');
  writeFileSync(path, content);
  return readCaFile(path);
}

test('reads a bundle the same, however it was saved', async () => {
  const plain = await read(`${first}\n${second}\n`);
  expect(plain).toHaveLength(2);
  const messy = `\ufeff# Ours\n${first}\n\nIssuer: X\n${second}`.replaceAll('\n', ' \r\n  ');
  expect(await read(Buffer.from(messy, 'utf16le'))).toEqual(plain);
});

test('says what is wrong with a bad file', async () => {
  await expect(read('')).rejects.toThrow('holds no certificate');
  await expect(read(`${first}\n${second.slice(0, 300)}`)).rejects.toThrow('Certificate 2 in');
  await expect(read('x'.repeat(2 ** 20 + 1))).rejects.toThrow('larger than the limit');
  await expect(readCaFile(join(scratchFolder(), 'absent.pem'))).rejects.toThrow('no such file');
});
