import { Menu, Tray, type Rectangle } from 'electron';
import type { GuideName } from '../../shared/guides';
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
  /** Without a guide, a new password. */
  copyPassword: (guide?: GuideName) => void;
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

  /** `guides` are those that hold a password, which the menu then offers in place of a new one. */
  render({ common, desktop }: Messages, guides: GuideName[]): void {
    const { quickCheck, copyPassword, open, quit } = this.actions;
    const copyItems =
      guides.length > 0
        ? guides.map((guide) => ({
            label: desktop.copyFromGuide[guide],
            click: () => copyPassword(guide),
          }))
        : [{ label: desktop.copyNew, click: () => copyPassword() }];
    this.tray.setToolTip(common.appName);
    this.tray.setContextMenu(
      Menu.buildFromTemplate([
        { label: desktop.quickCheck, click: quickCheck },
        ...copyItems,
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
