import { faultOf, type Forgetting, type KeychainFault, type Leftover } from '../../shared/result';
import { accountOf, RECORD_NAMES, type RecordName, type Settings } from '../../shared/settings';
import { setStartAtLogin } from '../desktop/login-item';
import { logFile } from '../diagnostics/logging';
import type { Services } from './services';

export async function forget(services: Services, name: RecordName): Promise<KeychainFault | null> {
  if (name === 'eduroam') {
    // Sent before the removal, so that the guide never relies on an entry that is being removed.
    void services.guides.eduroam.runner.send({ type: 'kept-removed' });
    void services.wifi.send({ type: 'kept-removed' });
  }
  const removed = await services.records[name].forget();
  if (removed.ok && name === 'details') services.details.forgotten();
  return faultOf(removed);
}

export async function forgetEverything(services: Services): Promise<Forgetting> {
  const { clipboard, details, secrets, settings } = services;
  let fault: KeychainFault | null = null;
  // After one refusal, further prompts would only be refused too.
  for (const name of RECORD_NAMES) fault ??= await forget(services, name);
  details.set({});
  await secrets.forgetEverything();
  const remains: Record<Leftover, boolean> = {
    guide: secrets.guideAtRisk !== null,
    clipboard: !(await clipboard.clear()),
    login: await setStartAtLogin(false),
    settings: !(await settings.reset(progressOfGuides(services))),
    log: !logFile.remove(),
  };
  return { fault, left: (Object.keys(remains) as Leftover[]).filter((part) => remains[part]) };
}

/** A guide that has reached the portal goes on, so its cut-short mark and its device list stay. */
function progressOfGuides({ guides, secrets, settings }: Services): Partial<Settings> {
  const names = secrets.guides.filter(({ isAtRisk }) => isAtRisk).map(({ name }) => name);
  if (names.length === 0) return {};
  const { underWay, isGivenAway, eduroamDevices } = settings.value;
  const { account } = guides.change.view;
  return {
    underWay: underWay.filter((name) => names.includes(name)),
    isGivenAway: isGivenAway && names.includes('change'),
    accounts: account ? { [account]: accountOf(settings.value, account) } : {},
    eduroamDevices: guides.eduroam.accepted ? eduroamDevices : null,
  };
}
