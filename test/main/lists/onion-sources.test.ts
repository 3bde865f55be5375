import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { onionsInLog } from '../../../main/lists/notice-log.ts';
import { onionsBelow } from '../../../main/lists/service-folders.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { fileWith, onion } from './samples.ts';

async function read(reader, path) {
  const warnings = [];
  return { onions: await reader(path, (text) => warnings.push(text)), warnings };
}

describe('--hs_dir', () => {
  function folderWith(files) {
    const root = scratchFolder();
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    return root;
  }

  test('reads every hostname file below it, and no other file, even through a link', async () => {
    const root = folderWith({
      hostname: `${onion(1)}.onion\n`,
      'a/b/hostname': `\ufeff${onion(2)}.onion\r\n`,
      'a/hs_ed25519_secret_key': `${onion(3)}.onion`,
    });
    symlinkSync('hs_ed25519_secret_key', join(root, 'a/hostname'));
    const { onions, warnings } = await read(onionsBelow, root);
    expect(onions).toEqual([onion(1), onion(2)].sort());
    expect(warnings).toEqual([expect.stringContaining('symbolic link')]);
  });

  test('warns of a file with no address without repeating what it holds', async () => {
    const { warnings } = await read(onionsBelow, folderWith({ 'a/hostname': 'private words' }));
    expect(warnings.join()).toMatch(/holds no version 3.*No onion address was found/);
    expect(warnings.join()).not.toContain('private');
  });

  test('a missing folder is refused', () =>
    expect(read(onionsBelow, join(scratchFolder(), 'absent'))).rejects.toThrow('Cannot read'));
});

describe('--notice_log', () => {
  const line = (name) =>
    `Jan 05 10:00:00.000 [warn] Every introduction point for service ${name} is in the ExcludeNodes set and StrictNodes is set. We can't connect.\n`;
  const log = `${line(onion(1))}[notice] Closed 1 streams for service ${onion(2)}.onion\n${line('[scrubbed]')}${line(onion(1))}`;

  test.each([
    ['notices.log', Buffer.from(log)],
    ['powershell.log', Buffer.from(`\ufeff${log}`, 'utf16le')],
    ['notices.log.2.gz', gzipSync(log)],
  ])('%s: finds the sites in those warnings only, and explains [scrubbed]', async (name, bytes) => {
    expect(await read(onionsInLog, fileWith(bytes, name))).toEqual({
      onions: [onion(1)],
      warnings: [expect.stringMatching(/one warning .*\[scrubbed\].*SafeLogging.*--white_onions/)],
    });
  });

  test('a warning that straddles two reads is counted once', async () => {
    const { warnings } = await read(onionsInLog, fileWith(line('[scrubbed]').repeat(50_000)));
    expect(warnings[0]).toContain(' 50000 warnings');
  });

  test('keeps the latest hundred sites', async () => {
    const all = Array.from({ length: 120 }, (_, index) => onion(index));
    const { onions, warnings } = await read(onionsInLog, fileWith(all.map(line).join('')));
    expect(onions).toEqual(all.slice(20));
    expect(warnings).toHaveLength(1);
  });

  test('refuses a log past the limit, and one that is not the archive it claims to be', async () => {
    const huge = fileWith('');
    truncateSync(huge, 2 ** 31 + 1);
    await expect(read(onionsInLog, huge)).rejects.toThrow('larger than the limit');
    await expect(read(onionsInLog, fileWith(log, 'log.gz'))).rejects.toThrow('Cannot read');
  });
});
