/** The thread that run-job.ts starts. It does one job, answers and ends. */
import { parentPort, workerData } from 'node:worker_threads';
import { Failure, type Problem } from '../../shared/problem.ts';
import { carryOut, type Order } from './jobs.ts';

export type Reply = { value: unknown } | { problem: Problem };

function replyTo(order: Order): Reply {
  try {
    return { value: carryOut(order) };
  } catch (error) {
    // An error loses its class on the way to another thread.
    if (error instanceof Failure) return { problem: error.problem };
    throw error;
  }
}

parentPort?.postMessage(replyTo(workerData as Order));
