import { setTimeout as sleep } from 'node:timers/promises';
import { Notifications } from './notifications.ts';
import type { UnseenNotices } from './unseen-notices.ts';

/** Time for a notification to reach the desktop, or to fail. */
const DELIVERY_MS = 500;
/** The disk may be why the restore failed. */
const SAVING_MS = 3000;
/** Time to read it in the window instead. A logout does not wait for much longer. */
const READING_MS = 5000;

export async function notifyNotRestored(
  notifications = new Notifications(() => undefined),
): Promise<void> {
  notifications.show('not-restored');
  await sleep(DELIVERY_MS);
}

/** Says, without waiting for an answer, that the app is ending with tor not restored. */
export async function sayNotRestored(
  notifications: Notifications,
  unseen: UnseenNotices,
  showWindow: () => void,
): Promise<void> {
  // At a shutdown even a notification that was shown may be gone before anyone reads it.
  const saved = Promise.race([unseen.leaveFarewell(), sleep(SAVING_MS)]);
  await notifyNotRestored(notifications);
  if (unseen.current.some(({ notice }) => notice === 'not-restored')) {
    showWindow();
    await sleep(READING_MS);
  }
  await saved;
}
