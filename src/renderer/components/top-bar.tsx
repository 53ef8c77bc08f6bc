import { Dices, House, LifeBuoy, Settings, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Screen } from '../../shared/state';
import { useApp, useCommon } from '../context';

/** The guides and Check are left out, since Home links to them. */
const LINKS: { screen: Screen; icon: LucideIcon }[] = [
  { screen: 'home', icon: House },
  { screen: 'generate', icon: Dices },
  { screen: 'help', icon: LifeBuoy },
  { screen: 'settings', icon: Settings },
];

export function TopBar({ current }: { current: Screen }): ReactNode {
  const { common } = useCommon().t;
  const { go } = useApp();
  return (
    <nav aria-label={common.menu}>
      <ul>
        {LINKS.map(({ screen, icon: Icon }) => (
          <li key={screen}>
            <button
              type="button"
              data-screen={screen}
              aria-current={screen === current && 'page'}
              onClick={() => go(screen)}
            >
              <Icon />
              {common.screens[screen]}
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
