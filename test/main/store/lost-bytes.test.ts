import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { keepChromiumFilesIn } from '../../../main/desktop/chromium.ts';
import { writeAtomically } from '../../../main/store/atomic-write.ts';
import { withLock } from '../../../main/store/lock.ts';
import { scratchFolder } from '../../support/scratch.ts';

vi.mock('electron', () => import('../../support/fake-electron.ts'));

describe.runIf(process.platform === 'linux')('a home folder whose name is not UTF-8', () => {
  test.each([
    ['a file', (folder) => writeAtomically(join(folder, 'file'), '')],
    ['a lock', (folder) => withLock(join(folder, 'file'), vi.fn())],
    ['Chromium', async (folder) => keepChromiumFilesIn(folder)],
  ])('gets no twin for %s', async (_name, write) => {
    const parent = scratchFolder();
    const home = Buffer.concat([Buffer.from(parent), Buffer.from('/José', 'latin1')]);
    mkdirSync(home, { recursive: true });
    // As Node reads it from the environment.
    await expect(write(join(home.toString(), 'winnow'))).rejects.toThrow(/not UTF-8.*--data-dir/);
    expect(readdirSync(parent)).toHaveLength(1);
  });

  test('is not confused with one that really has U+FFFD in its name', async () => {
    const home = join(scratchFolder(), 'Jos\ufffd');
    mkdirSync(home);
    await writeAtomically(join(home, 'winnow', 'file'), '');
    expect(readdirSync(join(home, 'winnow'))).toEqual(['file']);
  });
});
