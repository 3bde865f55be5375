import { Menu, nativeImage, Tray, type NativeImage } from 'electron';
import { isDeepStrictEqual } from 'node:util';
import type { AppState, Headline, LevelChoice } from '../../shared/app-state.ts';
import type { UnseenNotice } from '../../shared/ipc/desktop.ts';
import { t } from '../../shared/messages/index.ts';
import { iconPath } from './bundled.ts';
import { trayMenu, type TrayMenu } from './tray-menu.ts';

export interface TrayActions {
  apply: (level: LevelChoice) => void;
  newIdentity: () => void;
  open: () => void;
  quit: () => void;
}

function iconFor(headline: Headline): NativeImage {
  const icon = nativeImage.createFromPath(iconPath(`tray-${headline}`));
  // macOS shows an icon at its own size; the others scale it.
  return process.platform === 'darwin' ? icon.resize({ height: 18 }) : icon;
}

export class StatusTray {
  private readonly tray: Tray;
  private menu: TrayMenu;

  constructor(
    state: AppState,
    private readonly actions: TrayActions,
  ) {
    this.menu = trayMenu(state);
    this.tray = new Tray(iconFor(state.headline));
    if (process.platform !== 'darwin') this.tray.on('click', () => actions.open());
    this.draw();
  }

  /** Most changes of state leave the tray as it is, and redrawing would close an open menu. */
  update(state: AppState, unseen: readonly UnseenNotice[] = []): void {
    const menu = trayMenu(state, unseen);
    if (isDeepStrictEqual(menu, this.menu)) return;
    if (menu.headline !== this.menu.headline) this.tray.setImage(iconFor(menu.headline));
    this.menu = menu;
    this.draw();
  }

  private draw(): void {
    const { title, unseen, levels, connected } = this.menu;
    const { apply, newIdentity, open, quit } = this.actions;
    this.tray.setToolTip(title);
    this.tray.setContextMenu(
      Menu.buildFromTemplate([
        { label: title, enabled: false },
        ...unseen.map((label) => ({ label, click: () => open() })),
        { type: 'separator' },
        ...levels.map(({ level, label, inForce, opensWindow }) => ({
          type: 'radio' as const,
          label,
          checked: inForce,
          click: () => {
            // The click has moved the mark, which must stay on what tor is doing.
            setImmediate(() => this.draw());
            if (opensWindow) open();
            else apply(level);
          },
        })),
        { type: 'separator' },
        { label: t.desktop.tray.newIdentity, enabled: connected, click: () => newIdentity() },
        { label: t.desktop.tray.newIdentityLimit, enabled: false },
        { type: 'separator' },
        { label: t.desktop.tray.open, click: () => open() },
        { label: t.desktop.tray.quit, click: () => quit() },
      ]),
    );
  }
}
