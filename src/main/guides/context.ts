import type { Language } from '../../shared/generator';
import type { Portal } from '../../shared/guides';
import type { Policy } from '../../shared/policy';
import type { Engine } from '../../engine';
import type { SecretRegistry } from '../secrets/registry';
import type { Clock } from './common/stopwatch';
import type { DetailsStore } from '../storage/keychain/details-store';
import type { History } from '../storage/keychain/history';
import type { Records } from '../storage/keychain/records';
import type { SettingsStore } from '../storage/settings/settings-store';

/** What the guides' effects work with. */
export interface GuideContext {
  policy: Policy;
  engine: () => Engine;
  language: () => Language;
  details: DetailsStore;
  history: History;
  savedEduroam: Records['eduroam'];
  settings: SettingsStore;
  secrets: SecretRegistry;
  clock: Clock;
  /** Resolves to whether the browser opened. */
  openPortal: (portal: Portal) => Promise<boolean>;
  onChange: () => void;
}
