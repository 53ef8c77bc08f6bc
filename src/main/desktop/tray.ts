import { Menu, Tray, type Rectangle } from 'electron';
import type { Messages } from '../../shared/messages';
import type { Screen, System } from '../../shared/state';
import { builtPath } from './paths';
import { system } from './platform';

// macOS recolours an image whose name ends in "Template" to suit the bar.
const ICONS: Record<System, string> = {
  windows: 'tray.ico',
  mac: 'trayTemplate.png',
  linux: 'tray.png',
};

export interface TrayActions {
  iconClick: () => void;
  quickCheck: () => void;
  copyNewPassword: () => void;
  open: (screen?: Screen) => void;
  quit: () => void;
}

export class AppTray {
  private readonly tray = new Tray(builtPath('icons', ICONS[system]));

  constructor(private readonly actions: TrayActions) {
    // On macOS a click opens the menu, as every icon there does.
    if (system !== 'mac') this.tray.on('click', actions.iconClick);
  }

  get bounds(): Rectangle | null {
    return system === 'linux' ? null : this.tray.getBounds();
  }

  render({ common, desktop }: Messages): void {
    const { quickCheck, copyNewPassword, open, quit } = this.actions;
    this.tray.setToolTip(common.appName);
    this.tray.setContextMenu(
      Menu.buildFromTemplate([
        { label: desktop.quickCheck, click: quickCheck },
        { label: desktop.copyNew, click: copyNewPassword },
        { type: 'separator' },
        { label: common.screens.change, click: () => open('change') },
        { label: common.screens.eduroam, click: () => open('eduroam') },
        { type: 'separator' },
        { label: desktop.open, click: () => open() },
        { label: desktop.quit, click: quit },
      ]),
    );
  }
}
