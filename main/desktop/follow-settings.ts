import { app, nativeTheme } from 'electron';
import { t } from '../../shared/messages/index.ts';
import type { Companion } from '../engine/app/companion.ts';
import { setAutostart } from './autostart.ts';
import { showError } from './dialogs.ts';
import type { LaunchArguments } from './launch-arguments.ts';

async function setStartAtLogin(enabled: boolean, command: string[]): Promise<void> {
  const [path, ...args] = command;
  // Winnow 0.1 made a login item, which would start a second copy without the options.
  if (process.platform === 'darwin') app.setLoginItemSettings({ openAtLogin: false });
  if (process.platform === 'win32') app.setLoginItemSettings({ openAtLogin: enabled, path, args });
  else await setAutostart(enabled, command);
}

/** Carries out the two settings that only the desktop can: the theme, and starting at login. */
export function followSettings(companion: Companion, started: LaunchArguments): void {
  // Off is acted on only as a change, since the entry may belong to another data folder.
  let startAtLogin = false;
  let changes = Promise.resolve();

  async function change(enabled: boolean): Promise<void> {
    try {
      await setStartAtLogin(enabled, started.again);
    } catch (error) {
      void showError(t.desktop.notDone, error);
      startAtLogin = !enabled;
      await companion.handlers.updateSettings({ startAtLogin });
    }
  }

  function follow(): void {
    const { settings } = companion.current('state');
    if (nativeTheme.themeSource !== settings.theme) nativeTheme.themeSource = settings.theme;
    // A practice network is gone by the next login.
    if (started.practice || settings.startAtLogin === startAtLogin) return;
    startAtLogin = settings.startAtLogin;
    changes = changes.then(() => change(settings.startAtLogin)).catch(() => undefined);
  }

  companion.subscribe('state', follow);
  follow();
}
