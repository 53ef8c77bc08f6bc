import { app } from 'electron';
import { join } from 'node:path';
import type { Language } from '../../shared/generator';
import { messagesFor, pickLanguage } from '../../shared/messages';
import { ClipboardService } from '../desktop/clipboard-service';
import { openInBrowser } from '../desktop/open-external';
import { systemClipboard } from '../desktop/system-clipboard';
import { startWlanWorker } from '../desktop/wlan-process';
import { ChangeGuide } from '../guides/change';
import type { GuideContext } from '../guides/context';
import { systemUptime } from '../guides/common/stopwatch';
import { SecretRegistry } from '../secrets/registry';
import { EduroamGuide } from '../guides/eduroam';
import { GeneratorSession } from '../guides/generator-session';
import { WifiSetup } from '../guides/wifi';
import { StateEmitter } from '../ipc/state-emitter';
import type { Services } from '../ipc/services';
import type { Engine } from '../../engine';
import { DetailsStore } from '../storage/keychain/details-store';
import { History } from '../storage/keychain/history';
import { systemKeychain } from '../storage/keychain/process';
import { createRecords } from '../storage/keychain/records';
import { SettingsStore } from '../storage/settings/settings-store';
import { openSystem } from '../../wifi/open-system';
import { loadPolicyInForce } from './policy';
import { createAppEngineLoader } from './engine';

export async function createServices(): Promise<Services> {
  const stateEmitter = new StateEmitter();
  const onChange = stateEmitter.emit;
  const settings = new SettingsStore(join(app.getPath('userData'), 'settings.json'), onChange);
  const language = (): Language =>
    pickLanguage(settings.value.language, app.getPreferredSystemLanguages());
  const engineFor = createAppEngineLoader(language);
  const policyInForce = await loadPolicyInForce(engineFor);
  const { policy } = policyInForce;
  const { allowRemembering } = policy;
  const records = createRecords({ keychain: systemKeychain, settings, allowRemembering });
  const details = new DetailsStore(records.details, onChange);

  const engine = (): Engine => engineFor(policy);
  const history = new History(records.history, policy);
  const savedEduroam = records.eduroam;
  const secrets = new SecretRegistry(onChange);
  const context: GuideContext = {
    policy,
    engine,
    language,
    details,
    history,
    savedEduroam,
    settings,
    secrets,
    clock: systemUptime,
    openPortal: (portal) => openInBrowser(policy.addresses[portal]),
    onChange,
  };

  const eduroam = new EduroamGuide({ ...context, situation: () => wifi.situation() });
  const wifi: WifiSetup = new WifiSetup({
    ...context,
    openSystem: () => openSystem(startWlanWorker),
    newPassword: () => eduroam.accepted,
    onReady: (newPassword) => eduroam.runner.send({ type: 'computer-ready', newPassword }),
  });

  return {
    stateEmitter,
    policyInForce,
    settings,
    records,
    details,
    clipboard: new ClipboardService(systemClipboard, onChange),
    secrets,
    generator: new GeneratorSession(context),
    guides: { change: new ChangeGuide(context), eduroam },
    wifi,
    engine,
    language,
    messages: () => messagesFor(language(), policy),
  };
}
