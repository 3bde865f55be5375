import { Notification } from 'electron';
import type { DesktopNotice } from '../../shared/ipc/desktop.ts';
import { t } from '../../shared/messages/index.ts';
import { iconPath } from './bundled.ts';
import { NoticeLimit } from './notice-limit.ts';

const CRITICAL: DesktopNotice[] = ['protection-lost', 'not-restored'];

export class Notifications {
  private readonly limit = new NoticeLimit();
  /** Held, because a notification that has been garbage-collected no longer hears its click. */
  private readonly latest = new Map<DesktopNotice, Notification>();

  constructor(
    private readonly onClick: () => void,
    /** Linux with no notification service fails every one, and so does an unsigned app on macOS. */
    private readonly onFailure: (notice: DesktopNotice) => void = () => undefined,
  ) {}

  show(notice: DesktopNotice): void {
    if (!this.limit.admits(notice, performance.now())) return;
    if (!Notification.isSupported()) {
      this.onFailure(notice);
      return;
    }
    const notification = new Notification({
      ...t.desktop.notices[notice],
      icon: iconPath('64x64'),
      urgency: CRITICAL.includes(notice) ? 'critical' : 'normal',
    });
    notification.on('click', this.onClick);
    notification.on('failed', () => this.onFailure(notice));
    this.latest.get(notice)?.close();
    this.latest.set(notice, notification);
    notification.show();
  }
}
