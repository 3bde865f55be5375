import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../main/store/atomic-write.ts';
import { z } from 'zod';
import { decodeText, readText } from '../../../main/store/read-text.ts';
import { StoredFile } from '../../../main/store/stored-file.ts';
import { scratchFolder } from '../../support/scratch.ts';

function counter(folder = join(scratchFolder(), 'data')) {
  const warnings = [];
  const format = { version: 1, schema: z.number(), empty: () => 0, precious: true };
  return {
    folder,
    warnings,
    file: new StoredFile(join(folder, 'count.json'), format, (problem) =>
      warnings.push(problem.code),
    ),
  };
}

test('updates side by side all count, and the files are private', async () => {
  const { file, folder } = counter();
  await Promise.all(
    Array.from({ length: 8 }, () => counter(folder).file.update((count) => count + 1)),
  );
  expect(await file.read()).toBe(8);
  expect(readdirSync(folder)).toEqual(['count.json', 'count.json.spare']);
  expect([folder, file.path].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
});

test('the lock of a process that died is taken over', async () => {
  const { file } = counter();
  mkdirSync(`${file.path}.lock`, { recursive: true });
  writeFileSync(join(`${file.path}.lock`, `${spawnSync('true').pid}-${Date.now()}-0`), '');
  expect(await file.update(() => 1)).toBe(1);
});

test('a truncated file comes back from its spare; with both gone, they are kept and the user is told', async () => {
  const { file, folder, warnings } = counter();
  await file.update(() => 7);
  truncateSync(file.path, 5);
  expect([await file.read(), warnings]).toEqual([7, []]);
  truncateSync(`${file.path}.spare`, 0);
  expect([await file.read(), warnings]).toEqual([0, ['file-damaged']]);
  expect(readdirSync(folder).filter((name) => name.includes('.damaged-'))).toHaveLength(2);
});

test('a file from a newer version is refused and left alone', async () => {
  const { file } = counter(scratchFolder());
  writeFileSync(file.path, '{"version":2,"other":true}');
  await expect(file.update(() => 1)).rejects.toThrow('newer version');
  expect(readFileSync(file.path, 'utf8')).toBe('{"version":2,"other":true}');
});

test('another program’s file keeps its mode, and a newer write of it wins', async () => {
  const path = join(scratchFolder(), 'torrc');
  writeFileSync(path, 'first');
  chmodSync(path, 0o664);
  const asRead = statSync(path);
  await writeAtomically(path, 'mended', undefined, asRead);
  expect([readFileSync(path, 'utf8'), statSync(path).mode]).toEqual(['mended', asRead.mode]);
  await expect(writeAtomically(path, 'late', undefined, asRead)).rejects.toThrow('just changed');
  expect(readFileSync(path, 'utf8')).toBe('mended');
});

test('text reads the same however it was saved', () => {
  const windows = 'a: é\r\nb\r\n';
  const saved = [
    Buffer.from(`\ufeff${windows}`),
    Buffer.from('a: é\rb\r'),
    Buffer.from(`\ufeff${windows}`, 'utf16le'),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(`\ufeff${windows}`, 'utf16le').swap16(),
  ];
  expect(saved.map((bytes) => decodeText(bytes, 'file'))).toEqual(saved.map(() => 'a: é\nb\n'));
});

test('an endless file is refused at its limit', async () => {
  await expect(readText('/dev/zero', 2 ** 20)).rejects.toThrow('larger than the limit of 1 MiB');
});
