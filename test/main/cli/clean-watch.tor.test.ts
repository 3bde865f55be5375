import { copyFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cleaningClient } from '../../support/cleaning-client.ts';
import { scratchFolder } from '../../support/scratch.ts';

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

test('--watch does not undo another command’s plan for the same level', async () => {
  const { network, start, winnow, listed } = await cleaningClient();
  const { child, output, finished } = start('clean', '--level', '1', '--watch');
  await expect.poll(() => listed('ExcludeExitNodes'), PATIENCE).toContain('noContact');
  const list = join(scratchFolder(), 'bad.yaml');
  writeFileSync(
    list,
    `BadNodes: {ExcludeExitNodes: {BadExit: ["${network.relay('birchExit').fingerprint}"]}}`,
  );
  await winnow('clean', '--level', '1', '--bad_nodes', list);
  await expect.poll(() => output.stderr, PATIENCE).toContain('Another program changed');
  child.kill('SIGTERM');
  await finished;
  expect(await listed('ExcludeExitNodes')).toContain('birchExit');
});

test('under scope all, a reload keeps the layer-2 guards, and a closing terminal restores', async () => {
  const { client, start, listed } = await cleaningClient();
  const control = await client.openControl();
  await control.send('SETEVENTS SIGNAL');
  const { child, output, finished } = start('clean', '--level', '2', '--scope', 'all', '--watch');
  const timesApplied = () => output.stderr.match(/is in force/g)?.length;
  await expect.poll(() => control.events, PATIENCE).toEqual(['SIGNAL NEWNYM']);
  await expect.poll(timesApplied, PATIENCE).toBe(1);
  await client.command('SIGNAL RELOAD');
  await expect.poll(timesApplied, PATIENCE).toBe(2);

  const hangUps = setInterval(() => child.kill('SIGHUP'), 1);
  await expect.poll(() => listed('ExcludeNodes'), PATIENCE).toEqual([]);
  clearInterval(hangUps);
  expect((await finished).stderr.match(/layer-2 guards/g)).toHaveLength(1);
});

test('--watch says so when tor has gone, and has left its lists in a torrc that cannot be changed', async () => {
  const { client, start, listed } = await cleaningClient();
  const { child, output, finished } = start('clean', '--level', '1', '--watch');
  await expect.poll(() => listed('ExcludeExitNodes'), PATIENCE).toContain('noContact');
  child.kill('SIGSTOP');
  await client.command('SAVECONF');
  await client.kill();
  // Not even root can put a draft beside a file whose name is as long as a name may be.
  const longest = join(scratchFolder(), 'x'.repeat(255));
  copyFileSync(client.torrc, longest);
  rmSync(client.torrc);
  symlinkSync(longest, client.torrc);
  child.kill('SIGCONT');
  await expect.poll(() => output.stderr, PATIENCE).toContain('lost');
  child.kill('SIGTERM');
  expect(await finished).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('restore --save'),
  });
});
