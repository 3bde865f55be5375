import { expect, test } from 'vitest';
import { cleaningClient } from '../../support/cleaning-client.ts';

const PATIENCE = { timeout: 30_000 };

test('--watch comes back after a reload and a restart, yields to others, and restores on exit', async () => {
  const { client, start, settings, listed } = await cleaningClient();
  const before = await settings();
  const { child, output, finished } = start('clean', '--level', '1', '--watch');
  const inForce = () =>
    expect.poll(() => listed('ExcludeExitNodes'), PATIENCE).toEqual(['noContact', 'unflagged']);
  await inForce();

  await client.command('SETCONF ExcludeExitNodes=birchExit');
  await expect.poll(() => output.stderr, PATIENCE).toContain('Another program changed');
  expect(await client.command('GETCONF ExcludeExitNodes')).toEqual(['ExcludeExitNodes=birchExit']);

  await client.command('SIGNAL RELOAD');
  await inForce();
  await client.kill();
  await expect.poll(() => output.stderr, PATIENCE).toContain('lost');
  await client.restart();
  await inForce();

  child.kill('SIGTERM');
  expect(await finished).toMatchObject({ code: 0, stdout: expect.stringContaining('Restored') });
  expect(await settings()).toEqual(before);
});
