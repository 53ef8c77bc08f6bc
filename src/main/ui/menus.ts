import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { Messages } from '../../shared/messages';
import { system } from '../desktop/platform';

type Role = keyof Messages['desktop']['roles'];

function items(messages: Messages, ...roles: Role[]): MenuItemConstructorOptions[] {
  return roles.map((role) => ({ role, label: messages.desktop.roles[role] }));
}

/** Without the Edit roles, Cmd+V does nothing on macOS. */
export function setApplicationMenu(messages: Messages): void {
  const { menus, roles } = messages.desktop;
  const windowRoles: Role[] = system === 'mac' ? ['hide', 'minimize', 'close'] : ['close'];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      {
        label: menus.file,
        submenu: [
          ...items(messages, ...windowRoles),
          { role: 'quit', label: messages.desktop.quit, accelerator: 'CommandOrControl+Q' },
        ],
      },
      {
        label: menus.edit,
        submenu: items(messages, 'undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'),
      },
      {
        label: menus.view,
        submenu: [
          ...items(messages, 'zoomIn', 'zoomOut', 'resetZoom'),
          // The key that has the plus sign gives "=" on a US keyboard.
          {
            role: 'zoomIn',
            label: roles.zoomIn,
            accelerator: 'CommandOrControl+=',
            visible: false,
          },
        ],
      },
    ]),
  );
}

/** For every window that is made from now on. */
export function addContextMenus(messages: () => Messages): void {
  app.on('browser-window-created', (_event, window) => addContextMenu(window, messages));
}

function addContextMenu(window: Electron.BrowserWindow, messages: () => Messages): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    const roles: Role[] = [];
    if (editFlags.canCut) roles.push('cut');
    if (editFlags.canCopy) roles.push('copy');
    if (isEditable) roles.push('paste', 'selectAll');
    if (roles.length > 0) Menu.buildFromTemplate(items(messages(), ...roles)).popup({ window });
  });
}
