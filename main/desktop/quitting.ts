import { app, powerMonitor } from 'electron';
import { setTimeout as sleep } from 'node:timers/promises';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { confirmQuitUnrestored, describeError } from './dialogs.ts';
import { notifyNotRestored } from './farewell.ts';

/** A logout does not wait for long. The journal lets the next start finish a restore. */
const PATIENCE_MS = 10_000;

async function giveUpLater(): Promise<never> {
  await sleep(PATIENCE_MS);
  throw new Failure(t.plan.cannotRestore);
}

/** Every way out of the app runs `restore` first, and the user hears if it fails. */
export function restoreBeforeQuitting(
  restore: () => Promise<void>,
  sayNotRestored: () => Promise<void> = notifyNotRestored,
): void {
  let restoring: Promise<void> | null = null;
  const restoreOnce = () => (restoring ??= restore().finally(() => (restoring = null)));

  let asking = false;
  async function quitAttended(): Promise<void> {
    try {
      await restoreOnce();
      app.exit(0);
    } catch (error) {
      if (asking) return;
      asking = true;
      if (await confirmQuitUnrestored(error)) app.exit(1);
      asking = false;
    }
  }

  /** A dialog would hold up a logout, and nobody may be there to answer it. */
  async function quitUnattended(): Promise<void> {
    try {
      await Promise.race([restoreOnce(), giveUpLater()]);
      app.exit(0);
    } catch (error) {
      const { title, body } = t.desktop.notRestored;
      process.stderr.write(`${title}.\n${describeError(error)}\n${body}\n`);
      await sayNotRestored().finally(() => app.exit(1));
    }
  }

  app.on('before-quit', (event) => {
    event.preventDefault();
    void quitAttended();
  });
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) {
    process.on(signal, () => void quitUnattended());
  }
  // The event is missing from Electron's types. Preventing it asks the system for a moment more.
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault();
    void quitUnattended();
  });
}
