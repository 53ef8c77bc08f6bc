import { faultOf, type Forgetting, type KeychainFault, type Leftover } from '../../shared/result';
import { RECORD_NAMES, type RecordName } from '../../shared/settings';
import { setStartAtLogin } from '../desktop/login-item';
import { logFile } from '../diagnostics/logging';
import type { Services } from './services';

export async function forget(services: Services, name: RecordName): Promise<KeychainFault | null> {
  if (name === 'eduroam') {
    // Said first, so that the guide never counts on an entry that is being removed.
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
    settings: !(await settings.reset()),
    log: !logFile.remove(),
  };
  return { fault, left: (Object.keys(remains) as Leftover[]).filter((part) => remains[part]) };
}
