import type { AppState, CommonState, Screen } from '../../shared/state';

/** What the handlers may ask of the windows. */
export interface WindowHost {
  commonState: () => CommonState;
  appState: () => AppState;
  closeQuickCheck: () => void;
  /** Brings the main window forward on that screen. The popup closes. */
  open: (screen: Screen) => void;
}
