import { Menu, type MenuItemConstructorOptions, type WebContents } from 'electron';
import { t } from '../../shared/messages/index.ts';

/** Electron's default menu has reload, developer tools and links. This one is for the shortcuts. */
export function setApplicationMenu(): void {
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' as const }] : []),
    {
      label: t.desktop.menu.file,
      submenu: [
        { role: 'close' },
        { role: 'quit', label: t.desktop.tray.quit, accelerator: 'CommandOrControl+Q' },
      ],
    },
    { role: 'editMenu' },
    {
      label: t.desktop.menu.view,
      submenu: [
        { role: 'zoomIn' },
        // Most keyboards need Shift for the plus sign.
        { role: 'zoomIn', accelerator: 'CommandOrControl+=', visible: false },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** Cut, copy and paste on a right click. */
export function addEditMenu(contents: WebContents): void {
  contents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (!isEditable && !editFlags.canCopy) return;
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut, visible: isEditable },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste, visible: isEditable },
      { role: 'selectAll', visible: isEditable },
    ]).popup();
  });
}
