import { join } from 'node:path';
import { z } from 'zod';
import type { DesktopNotice, UnseenNotice } from '../../shared/ipc/desktop.ts';
import { StoredFile } from '../store/stored-file.ts';

/** Notices that no notification delivered. Each waits, in the window and the tray, to be seen. */
export class UnseenNotices {
  private notices: UnseenNotice[] = [];
  private readonly listeners = new Set<(notices: UnseenNotice[]) => void>();
  /** Only the last words outlive the app: the times of other notices would tell of browsing. */
  private readonly farewell: StoredFile<number | null>;

  constructor(dataDir: string) {
    this.farewell = new StoredFile(join(dataDir, 'not-restored.json'), {
      version: 1,
      schema: z.number().nullable(),
      empty: () => null,
      precious: false,
    });
  }

  get current(): UnseenNotice[] {
    return this.notices;
  }

  subscribe(listener: (notices: UnseenNotice[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  add(notice: DesktopNotice, at = Date.now()): void {
    this.publish([{ notice, at }, ...this.without(notice)]);
  }

  async dismiss(notice: DesktopNotice): Promise<void> {
    this.publish(this.without(notice));
    if (notice === 'was-not-restored') await this.farewell.remove();
  }

  async forget(): Promise<void> {
    this.publish([]);
    await this.farewell.remove();
  }

  /** For the next start to say. The disk may be why the restore failed, so this may fail too. */
  async leaveFarewell(): Promise<void> {
    await this.farewell.update(() => Date.now()).catch(() => undefined);
  }

  async recallFarewell(): Promise<void> {
    const at = await this.farewell.read().catch(() => null);
    if (at !== null) this.add('was-not-restored', at);
  }

  private without(notice: DesktopNotice): UnseenNotice[] {
    return this.notices.filter((each) => each.notice !== notice);
  }

  private publish(notices: UnseenNotice[]): void {
    this.notices = notices;
    for (const listener of this.listeners) listener(notices);
  }
}
