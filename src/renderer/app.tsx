import { useEffect, useState, type ReactNode } from 'react';
import type { FollowUp, Route } from '../shared/ipc';
import type { AppState, Screen } from '../shared/state';
import { bridge } from './bridge';
import { ClipboardBar } from './components/clipboard-bar';
import { Banners, TestRuntimeNotice } from './components/banners';
import { TopBar } from './components/top-bar';
import { AppContext, type HelpTopic } from './context';
import { useMainEvent } from './hooks/use-main-event';
import { ChangeScreen } from './screens/change';
import { CheckScreen } from './screens/check';
import { EduroamScreen } from './screens/eduroam';
import { GenerateScreen } from './screens/generate';
import { HelpScreen } from './screens/help';
import { HomeScreen } from './screens/home';
import { SettingsScreen } from './screens/settings';

export function App({ state }: { state: AppState }): ReactNode {
  const [{ screen, topic, followUp }, setRoute] = useState<Route & { topic?: HelpTopic }>({
    screen: 'home',
  });
  const go = (screen: Screen, topic?: HelpTopic): void => setRoute({ screen, topic });
  const goToFollowUp = (followUp: FollowUp): void => setRoute({ screen: 'change', followUp });
  useMainEvent('navigate', (route) => setRoute(route));
  useEffect(
    () => void bridge.ask('window:rendered', { route: { screen, followUp } }),
    [screen, followUp],
  );

  const screens: Record<Screen, ReactNode> = {
    home: <HomeScreen />,
    check: <CheckScreen />,
    generate: <GenerateScreen />,
    change: <ChangeScreen followUp={followUp} />,
    eduroam: <EduroamScreen />,
    help: <HelpScreen key={topic} topic={topic} />,
    settings: <SettingsScreen />,
  };

  return (
    <AppContext value={{ ...state, go, goToFollowUp }}>
      <div className="app">
        <div className="top-bar">
          <TopBar current={screen} />
          <TestRuntimeNotice />
        </div>
        <main>
          <div className="scroller">
            <Banners />
            {screens[screen]}
          </div>
          <ClipboardBar />
        </main>
      </div>
    </AppContext>
  );
}
