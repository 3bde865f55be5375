import { readFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Failure } from '../../shared/problem.ts';
import type { Listed } from './entry.ts';
import type { Jobs, Order, Result } from './jobs.ts';
import type { Reply } from './worker.ts';

/** The file beside this one that holds worker.ts. Only the desktop app's bundle sets it. */
declare const LIST_WORKER: string | undefined;

async function inWorker(file: string, order: Order): Promise<Result> {
  const { deserialize } = await import('node:v8');
  const { Worker } = await import('node:worker_threads');
  // Passed as text, since it is this thread that knows how to read and check the app's archive.
  const source = await readFile(new URL(file, import.meta.url), 'utf8');
  const reply = await new Promise<Reply>((resolve, reject) => {
    new Worker(source, { eval: true, workerData: order })
      .once('message', resolve)
      .once('messageerror', reject)
      .once('error', reject)
      .once('exit', (code) => reject(new Error(`${file} ended with ${code}`)));
  });
  if ('problem' in reply) throw new Failure(reply.problem);
  const entries: Listed[] = [];
  for (const batch of reply.batches) {
    await nextTurn();
    entries.push(...(deserialize(batch) as Listed[]));
  }
  return { ...reply.rest, entries };
}

/**
 * The YAML library cannot pause, so the app gives each job a thread, whose memory goes with it.
 * The command line has no window to keep alive, and loads the library only when it is needed.
 */
export async function runJob<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> {
  const result =
    typeof LIST_WORKER === 'string'
      ? await inWorker(LIST_WORKER, { job, args })
      : (await import('./jobs.ts')).carryOut({ job, args });
  return result as ReturnType<Jobs[Job]>;
}
