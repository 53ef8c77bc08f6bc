import type * as WifiModule from '../../../wifi';
import type { WifiSystem } from '../../../wifi/system';
import type { Secret } from '../../secrets/secret';
import type { GuideContext } from '../context';

type Shared = 'policy' | 'engine' | 'language' | 'details' | 'savedEduroam' | 'settings';

export interface WifiContext extends Pick<GuideContext, Shared | 'secrets' | 'clock' | 'onChange'> {
  openSystem: () => Promise<WifiSystem | null>;
  /** The password that the portal has just accepted, while the guide holds it. */
  newPassword: () => Secret | null;
  /**
   * Called when this computer's Wi-Fi has a working or untried password. Null if it is not the
   * guide's new one.
   */
  onReady: (newPassword: Secret | null) => Promise<void>;
}

/** On demand, since it brings in libraries that would delay the first paint. */
export const loadWifi = (): Promise<typeof WifiModule> => import('../../../wifi');
