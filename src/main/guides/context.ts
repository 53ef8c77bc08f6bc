import type { Language } from '../../shared/generator';
import type { Engine } from '../../engine';
import type { DetailsStore } from '../storage/keychain/details-store';
import type { History } from '../storage/keychain/history';
import type { Records } from '../storage/keychain/records';
import type { SettingsStore } from '../storage/settings/settings-store';

export interface GuideContext {
  engine: () => Engine;
  language: () => Language;
  details: DetailsStore;
  history: History;
  savedEduroam: Records['eduroam'];
  settings: SettingsStore;
  onChange: () => void;
}
