import { app, clipboard } from 'electron';
import type { desktopIntents } from '../../shared/ipc/desktop.ts';
import type { Handlers } from '../../shared/ipc/intent.ts';
import { t } from '../../shared/messages/index.ts';
import { Companion } from '../engine/app/companion.ts';
import type { EngineOptions } from '../engine/options.ts';
import { saveFile, showError } from './dialogs.ts';
import { followSettings } from './follow-settings.ts';
import type { Answerer } from './ipc.ts';
import type { LaunchArguments } from './launch-arguments.ts';
import type { MainWindow } from './main-window.ts';
import { Notifications } from './notifications.ts';
import { restoreBeforeQuitting } from './quitting.ts';
import { PageRequests } from './requests.ts';
import { StatusTray } from './tray.ts';

/** The tray has nowhere to show a failure, so it gets a dialog. */
async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    await showError(t.desktop.notDone, error);
  }
}

/** Starts the engine, and joins it to the tray, the notifications and the window. */
export async function startShell(
  options: EngineOptions,
  started: LaunchArguments,
  window: MainWindow,
): Promise<Answerer> {
  const companion = await Companion.start(options, { practice: started.practice });
  restoreBeforeQuitting(() => companion.quit());
  followSettings(companion, started);

  const open = () => window.show();
  const quit = () => app.quit();

  const tray = new StatusTray(companion.current('state'), {
    apply: (level) => void attempt(() => companion.handlers.apply(level)),
    newIdentity: () => void attempt(() => companion.handlers.newIdentity()),
    open,
    quit,
  });
  companion.subscribe('state', (state) => tray.update(state));

  const notifications = new Notifications(open);
  companion.onNotice((notice) => {
    if (companion.current('state').settings.notifications) notifications.show(notice);
  });

  const desktopHandlers: Handlers<typeof desktopIntents> = {
    copy: (text) => clipboard.writeText(text),
    saveFile: (file) => saveFile(window.current, file),
    quit,
  };
  const handlers = { ...companion.handlers, ...desktopHandlers };
  return (send) => new PageRequests(handlers, companion, send);
}
