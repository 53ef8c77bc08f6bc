import { useState, type ReactNode } from 'react';
import type { AppState, Screen } from '../shared/state';
import { ClipboardBar } from './components/clipboard-bar';
import { Notices } from './components/notices';
import { SideBar } from './components/side-bar';
import { AppContext, type HelpTopic } from './context';
import { useNotice } from './hooks/use-notice';
import { ChangeScreen } from './screens/change';
import { CheckScreen } from './screens/check';
import { EduroamScreen } from './screens/eduroam';
import { GenerateScreen } from './screens/generate';
import { HelpScreen } from './screens/help';
import { SettingsScreen } from './screens/settings';

interface Place {
  screen: Screen;
  topic?: HelpTopic;
}

/** A page that starts while a guide is running has crashed, and returns to that guide. */
function firstPlace(state: AppState): Place {
  const running = (['change', 'eduroam'] as const).find((guide) => state[guide].step !== null);
  return { screen: running ?? 'check' };
}

export function App({ state }: { state: AppState }): ReactNode {
  const [{ screen, topic }, setPlace] = useState(() => firstPlace(state));
  const go = (screen: Screen, topic?: HelpTopic): void => setPlace({ screen, topic });
  useNotice('navigate', (destination) => go(destination));

  const screens: Record<Screen, ReactNode> = {
    check: <CheckScreen />,
    generate: <GenerateScreen />,
    change: <ChangeScreen />,
    eduroam: <EduroamScreen />,
    help: <HelpScreen key={topic} topic={topic} />,
    settings: <SettingsScreen />,
  };

  return (
    <AppContext value={{ ...state, go }}>
      <div className="app">
        <SideBar current={screen} />
        <main>
          <Notices />
          {screens[screen]}
          <ClipboardBar />
        </main>
      </div>
    </AppContext>
  );
}
