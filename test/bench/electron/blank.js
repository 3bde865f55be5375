// The least that an Electron app can be: one word in a window, and a tray icon. It is spared the
// default menu and the GPU, as Winnow is.
import { app, BrowserWindow, Menu, Tray } from 'electron';
import { join } from 'node:path';

Menu.setApplicationMenu(null);
app.disableHardwareAcceleration();
app.commandLine.appendSwitch('disable-software-rasterizer');
app.on('window-all-closed', () => undefined);
void app.whenReady().then(async () => {
  const window = new BrowserWindow({ width: 1080, height: 760 });
  await window.loadURL('data:text/html,<h1>Blank</h1>');
  globalThis.tray = new Tray(join(import.meta.dirname, '../../../build/icons/png/tray-off.png'));
});
