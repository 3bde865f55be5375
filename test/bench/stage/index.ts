import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { timeClean } from '../measure.ts';
import { answerOf, asker } from '../remote.ts';

/** A network behind a control port, and folders to work in. `source` is a size, or a data file. */
export async function startStage(source) {
  const root = mkdtempSync(join(tmpdir(), 'winnow-bench-'));
  const removeRoot = () => rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', removeRoot);
  const control = join(root, 'control');
  const server = fork(join(import.meta.dirname, 'serve.ts'), [control, String(source)]);
  await answerOf(server);
  const ask = asker(server);
  const { flags, ...network } = await ask('describe');
  let proven;

  const stage = {
    ...network,
    control,
    flags: (dataDir) => ['--control', control, '--data-dir', dataDir, ...flags],
    /** Gives tor its first settings back, clears `seen`, and sets how the sites answer. */
    reset: (sites?) => ask('reset', sites),
    seen: () => ask('seen'),
    browse: (events) => ask('browse', events),
    newConsensus: () => ask('newConsensus'),
    newFolder: () => mkdtempSync(join(root, 'data-')),

    /** A new data folder that holds every proof. */
    async provenFolder() {
      if (!proven) {
        await stage.reset();
        await timeClean(stage, (proven = stage.newFolder()), '--level', '3', '--dry-run');
      }
      const folder = stage.newFolder();
      cpSync(proven, folder, { recursive: true });
      await stage.reset();
      return folder;
    },

    async stop() {
      server.disconnect();
      await once(server, 'exit');
      removeRoot();
    },
  };
  return stage;
}
