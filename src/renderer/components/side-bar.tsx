import {
  Dices,
  KeyRound,
  LifeBuoy,
  Settings,
  ShieldCheck,
  Wifi,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { SCREENS, type Screen } from '../../shared/state';
import { useApp, useCommon } from '../context';

const ICONS: Record<Screen, LucideIcon> = {
  check: ShieldCheck,
  generate: Dices,
  change: KeyRound,
  eduroam: Wifi,
  help: LifeBuoy,
  settings: Settings,
};

export function SideBar({ current }: { current: Screen }): ReactNode {
  const { common } = useCommon().t;
  const app = useApp();
  return (
    <nav aria-label={common.menu}>
      <p className="app-name">{common.appName}</p>
      <ul>
        {SCREENS.map((screen) => {
          const Icon = ICONS[screen];
          const isRunning = (screen === 'change' || screen === 'eduroam') && app[screen].step;
          return (
            <li key={screen}>
              <button
                type="button"
                aria-current={screen === current && 'page'}
                onClick={() => app.go(screen)}
              >
                <Icon />
                <span>
                  {common.screens[screen]}
                  {isRunning && <span className="hint"> {common.inProgress}</span>}
                </span>
              </button>
            </li>
          );
        })}
      </ul>
    </nav>
  );
}
