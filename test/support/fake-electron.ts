import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

// For `vi.mock('electron')`: enough to see what the desktop would be asked to show.
export const shown = { notifications: [], menus: [] };

export const app = Object.assign(new EventEmitter(), {
  exit: vi.fn(),
  setLoginItemSettings: vi.fn(),
});
export const powerMonitor = new EventEmitter();
export const dialog = { showMessageBox: vi.fn(async () => ({ response: 0 })) };
export const nativeTheme = {};
export const nativeImage = { createFromPath: () => ({ setTemplateImage: vi.fn() }) };
export const Menu = { buildFromTemplate: (items) => items };

export class Tray extends EventEmitter {
  setImage = vi.fn();
  setToolTip = vi.fn();
  setContextMenu = (items) => shown.menus.push(items);
}

export class Notification extends EventEmitter {
  static isSupported = () => true;
  close = vi.fn();
  show = () => shown.notifications.push(this.options);

  constructor(public options) {
    super();
  }
}
