import type { Jobs, Order, Result } from './jobs.ts';

/** The file beside this one that holds worker.ts. Only the desktop app's bundle sets it. */
declare const LIST_WORKER: string | undefined;

let runner: Promise<{ carryOut(order: Order): Result | Promise<Result> }> | undefined;

/** The YAML library cannot pause, so the app gives it a thread. The command line needs none. */
async function loadRunner() {
  if (typeof LIST_WORKER !== 'string') return import('./jobs.ts');
  const { JobThread } = await import('./job-thread.ts');
  return new JobThread(new URL(LIST_WORKER, import.meta.url));
}

/** Does one of the slow jobs on lists. Nothing is loaded before the first. */
export async function runJob<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> {
  const result = await (await (runner ??= loadRunner())).carryOut({ job, args });
  return result as ReturnType<Jobs[Job]>;
}
