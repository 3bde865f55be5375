import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTorrc } from '../../../main/checkup/torrc/read-torrc.ts';
import { writeAtomically } from '../../../main/store/atomic-write.ts';
import { bytesOf, textOf } from '../../../main/store/byte-text.ts';
import { unicodePath } from '../../../main/store/code-pages.ts';
import { readText } from '../../../main/store/read-text.ts';
import { unquote } from '../../../main/tor/arguments.ts';
import { scratchFolder } from '../../support/scratch.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const character = fc.string({ unit: 'binary', maxLength: 2 }).map((text) => Buffer.from(text));
const anyBytes = fc
  .array(fc.oneof(character, fc.uint8Array({ maxLength: 3 })))
  .map((pieces) => Buffer.concat(pieces));

test('any bytes come back as they were, also through tor’s quoting', () => {
  fc.assert(
    fc.property(anyBytes, (bytes) => {
      const quoted = [...bytes].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
      expect(bytesOf(textOf(bytes))).toEqual(bytes);
      expect(bytesOf(unquote(`"${quoted}"`))).toEqual(bytes);
    }),
  );
});

test('UTF-8 beside a stray byte is still read as text', () => {
  expect(textOf(Buffer.concat([Buffer.from('Zoë💩'), latin1('é'), Buffer.from('/ü')]))).toBe(
    'Zoë💩\udce9/ü',
  );
});

test('a file is read and replaced in a folder whose name is not UTF-8', async () => {
  const folder = latin1(`${scratchFolder()}/José`);
  mkdirSync(folder);
  const path = `${textOf(folder)}/torrc`;
  await writeAtomically(path, 'old');
  await writeAtomically(path, 'new');
  expect(readFileSync(Buffer.concat([folder, latin1('/torrc')]), 'utf8')).toBe('new');
  expect(readdirSync(folder)).toEqual(['torrc']);
  expect(await readText(path, 100)).toBe('new');
});

test('%include follows such a name: plain, escaped, by folder and by pattern', async () => {
  const root = scratchFolder();
  mkdirSync(latin1(`${root}/José`));
  writeFileSync(latin1(`${root}/José/ñ.conf`), 'StrictNodes 1\n');
  const names = [`${root}/José/ñ.conf`, `"${root}/Jos\\351"`, `${root}/Jos?/*.conf`, 'José'];
  writeFileSync(`${root}/torrc`, latin1(names.map((name) => `%include ${name}\n`).join('')));
  const { lines, findings } = await readTorrc(`${root}/torrc`);
  expect(lines.map(({ key }) => key)).toEqual(names.map(() => 'StrictNodes'));
  expect(findings.map(({ code }) => code)).toEqual(['include-relative']);
});

describe('on Windows', () => {
  const disk =
    (...files) =>
    async (path) =>
      files.some((file) => file === path || file.startsWith(`${path}\\`));
  const home = (name) => `C:\\Users\\${name}\\Tor Browser\\torrc`;
  const fromTor = (hex) => textOf(latin1(home(Buffer.from(hex, 'hex').toString('latin1'))));

  test.each([
    ['José', '4a6f73e9'],
    ['Šárka', '8ae1726b61'],
    ['Łukasz', 'a3756b61737a'],
    ['Иван', 'c8e2e0ed'],
    ['پروانه', '81d1e6c7e4e5'],
    ['张伟', 'd5c5ceb0'],
    // Valid UTF-8, by chance.
    ['一泉', 'd2bbc8aa'],
    // The last byte is a backslash.
    ['成功', 'a6a8a55c'],
    ['민준', 'b9cec1d8'],
    ['José', '4a6f73c3a9'],
  ])('the account %s is found from the bytes %s', async (name, hex) => {
    const exists = disk(home(name), home('Public'));
    expect(await unicodePath(fromTor(hex), exists)).toBe(home(name));
    expect(await unicodePath(`${fromTor(hex)}.new`, exists)).toBe(`${home(name)}.new`);
  });

  test('a name in a code page may follow a Unicode folder', async () => {
    const file = 'C:\\Zoë\\é.conf';
    expect(await unicodePath('C:\\Zoë\\\udce9.conf', disk(file))).toBe(file);
  });

  test('between two accounts, the one that has the file wins, and a tie is not guessed', async () => {
    const path = fromTor('4a6f73e9');
    expect(await unicodePath(path, disk('C:\\Users\\José', home('Josй')))).toBe(home('Josй'));
    expect(await unicodePath(path, disk(home('José'), home('Josй')))).toBe(path);
  });
});
