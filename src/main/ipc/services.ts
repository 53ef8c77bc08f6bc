import type { Language } from '../../shared/generator';
import type { Messages } from '../../shared/messages';
import type { PolicyInForce } from '../../shared/policy';
import type { ClipboardService } from '../desktop/clipboard-service';
import type { ChangeGuide } from '../guides/change';
import type { SecretRegistry } from '../secrets/registry';
import type { EduroamGuide } from '../guides/eduroam';
import type { GeneratorSession } from '../guides/generator-session';
import type { WifiSetup } from '../guides/wifi';
import type { Engine } from '../../engine';
import type { DetailsStore } from '../storage/keychain/details-store';
import type { Records } from '../storage/keychain/records';
import type { SettingsStore } from '../storage/settings/settings-store';
import type { StateEmitter } from './state-emitter';

/** Everything that the app knows and holds, apart from its windows. */
export interface Services {
  stateEmitter: StateEmitter;
  policyInForce: PolicyInForce;
  settings: SettingsStore;
  records: Records;
  details: DetailsStore;
  clipboard: ClipboardService;
  secrets: SecretRegistry;
  generator: GeneratorSession;
  guides: Record<'change', ChangeGuide> & Record<'eduroam', EduroamGuide>;
  wifi: WifiSetup;
  /** Loads the engine and its lexicon at the first call. */
  engine: () => Engine;
  language: () => Language;
  messages: () => Messages;
}
