import { Notification } from 'electron';
import type { Notice } from '../../shared/app-state.ts';
import { t } from '../../shared/messages/index.ts';
import { iconPath } from './bundled.ts';
import { NoticeLimit } from './notice-limit.ts';

export class Notifications {
  private readonly limit = new NoticeLimit();
  /** Held, because a notification that has been garbage-collected no longer hears its click. */
  private readonly latest = new Map<Notice, Notification>();

  constructor(private readonly onClick: () => void) {}

  show(notice: Notice): void {
    if (!this.limit.admits(notice, performance.now())) return;
    const notification = new Notification({
      ...t.desktop.notices[notice],
      icon: iconPath('64x64'),
      urgency: notice === 'protection-lost' ? 'critical' : 'normal',
    });
    notification.on('click', this.onClick);
    this.latest.get(notice)?.close();
    this.latest.set(notice, notification);
    notification.show();
  }
}
