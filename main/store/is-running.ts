import { errorCode } from '../../shared/problem.ts';

/** Whether some process has this ID. IDs are reused, so it need not be the one that was meant. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}
