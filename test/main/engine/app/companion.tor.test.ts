import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseCommonOptions } from '../../../../main/cli/common-options.ts';
import { Companion } from '../../../../main/engine/app/companion.ts';
import { cleaningClient } from '../../../support/cleaning-client.ts';

const HOUR = 3_600_000;
const poll = (read) => expect.poll(read, { timeout: 90_000 });

test('a proof that is withdrawn is noticed when it expires, and its exit is dropped', async () => {
  const { client, dataDir, flags, winnow, listed } = await cleaningClient();
  await winnow('clean', '--level', '3', '--dry-run');
  const cache = join(dataDir, 'proofs.json');
  const almostExpired = (key, value) => (key === 'at' ? value - (30 * 24 - 1) * HOUR : value);
  writeFileSync(cache, JSON.stringify(JSON.parse(readFileSync(cache, 'utf8'), almostExpired)));

  const app = await Companion.start(parseCommonOptions(flags));
  onTestFinished(() => app.quit());
  const notices = [];
  app.onNotice((notice) => notices.push(notice));
  await app.handlers.updateSettings({ welcomed: true });
  await poll(() => app.current('state').previews[3]).toBeDefined();
  await app.handlers.apply(3);
  expect(await listed('ExitNodes')).toContain('birchExit');

  client.setSite('birch.example', 'withdrawn');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * HOUR, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  app.handlers.prepare();
  await poll(() => listed('ExcludeExitNodes')).toContain('birchExit');
  expect(await listed('ExitNodes')).not.toContain('birchExit');
  expect(notices).toContain('proof-lapsed');
});

test('a proof that the check-up finds withdrawn stops counting at once', async () => {
  const { client, flags, listed } = await cleaningClient();
  const app = await Companion.start(parseCommonOptions(flags));
  onTestFinished(() => app.quit());
  await app.handlers.updateSettings({ welcomed: true });
  await poll(() => app.current('state').previews[3]).toBeDefined();
  await app.handlers.apply(3);

  client.setSite('birch.example', 'withdrawn');
  await app.handlers.checkOperator('birchExit');
  expect(await listed('ExcludeExitNodes')).toContain('birchExit');
});
