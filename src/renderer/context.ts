import { createContext, use, type Context } from 'react';
import type { FollowUp } from '../shared/ipc';
import type { Messages } from '../shared/messages';
import type { Policy } from '../shared/policy';
import type { AppState, CommonState, Screen } from '../shared/state';

export type HelpTopic = keyof Messages['help']['topics'];

interface Common extends CommonState {
  policy: Policy;
  /** The texts, in the chosen language. */
  t: Messages;
}

interface MainWindow extends AppState {
  go: (screen: Screen, topic?: HelpTopic) => void;
  goToFollowUp: (followUp: FollowUp) => void;
}

export const CommonContext = createContext<Common | null>(null);
export const AppContext = createContext<MainWindow | null>(null);

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = use(context);
  if (value === null) throw new Error('Used outside its provider');
  return value;
}

export const useCommon = (): Common => useProvided(CommonContext);
/** For the main window only. */
export const useApp = (): MainWindow => useProvided(AppContext);
