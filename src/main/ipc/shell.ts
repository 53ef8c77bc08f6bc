import type { AppState, CommonState } from '../../shared/state';

/** What the handlers may ask of the windows. */
export interface Shell {
  commonState: () => CommonState;
  appState: () => AppState;
  closeQuickCheck: () => void;
}
