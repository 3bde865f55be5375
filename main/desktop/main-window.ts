import { app, BrowserWindow, nativeTheme, type Session } from 'electron';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { t } from '../../shared/messages/index.ts';
import { bundled, iconPath } from './bundled.ts';
import { openWindowSession } from './chromium.ts';
import { answerWindow, type Answerer } from './ipc.ts';
import { addEditMenu } from './menus.ts';
import { START_PAGE } from './pages.ts';
import { hasTrayHost } from './tray-host.ts';
import { mayBeWayland } from './wayland.ts';

const TRAY_TRIES = 6;
const TRAY_RETRY_MS = 500;

/** The app's one window. Closing destroys it, so that the tray alone costs little memory. */
export class MainWindow {
  private window: BrowserWindow | null = null;
  private session: Session | null = null;

  constructor(private readonly answerer: Promise<Answerer>) {}

  /** The parent for a dialog, if the window is open. */
  get current(): BrowserWindow | null {
    return this.window;
  }

  show(): void {
    if (!this.window) {
      this.create().show();
      return;
    }
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
  }

  /** Marks the window in the task bar or the dock, and leaves the focus where it is. */
  askForAttention(): void {
    if (this.window && !this.window.isFocused()) this.window.flashFrame(true);
  }

  /** At login the panel may start after Winnow, so its tray gets a moment to appear. */
  async startHidden(): Promise<void> {
    for (let tries = 0; tries < TRAY_TRIES; tries++) {
      if (await hasTrayHost()) return;
      await sleep(TRAY_RETRY_MS);
    }
    if (this.window) return;
    const window = this.create();
    // Wayland has no `showInactive`, and a window that was never shown could not be found.
    if (mayBeWayland(app.commandLine.getSwitchValue('ozone-platform'))) window.show();
    else window.showInactive();
    window.minimize();
  }

  /** Leaves the tray icon or, on a desktop that shows none, a minimised window. */
  private async putAway(): Promise<void> {
    if (await hasTrayHost()) this.window?.destroy();
    else this.window?.minimize();
  }

  private create(): BrowserWindow {
    this.session ??= openWindowSession();
    const window = new BrowserWindow({
      title: t.desktop.name,
      icon: iconPath('256x256'),
      width: 1080,
      height: 760,
      minWidth: 640,
      minHeight: 480,
      show: false,
      autoHideMenuBar: true,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#121715' : '#f6f3ea',
      webPreferences: {
        session: this.session,
        preload: join(bundled('desktop'), 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webviewTag: false,
        webgl: false,
        spellcheck: false,
        disableDialogs: true,
        devTools: !app.isPackaged,
      },
    });
    this.window = window;
    window.on('close', (event) => {
      event.preventDefault();
      void this.putAway();
    });
    window.on('focus', () => window.flashFrame(false));
    window.on('closed', () => (this.window = null));
    // Windows says only here that the user is logging out.
    window.on('session-end', () => app.quit());
    // Once only, so that a page that always crashes does not loop.
    window.webContents.once('render-process-gone', () => {
      setImmediate(() => {
        if (!window.isDestroyed()) window.reload();
      });
    });
    answerWindow(window.webContents, this.answerer);
    addEditMenu(window.webContents);
    // Loading is rejected when the window closes first.
    window.loadURL(START_PAGE).catch(() => undefined);
    return window;
  }
}
