import { setTimeout as sleep } from 'node:timers/promises';

/** Generous, because the network shares a small machine with builds and browsers. */
const PATIENCE_MS = 180_000;

/** Polls until `check` holds. An error from `check` ends the wait. */
export async function until(what: string, check: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await check())) {
    if (Date.now() > deadline) throw new Error(`The practice network gave up waiting for ${what}.`);
    await sleep(100);
  }
}
