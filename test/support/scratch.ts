import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that lasts as long as the running test. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'winnow-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}
