import { logAndReturn } from '../../../shared/log';
import type { NetworkSettings } from '../../../shared/wifi';
import { loadWifi, type WifiContext } from './context';
import type { Snapshot } from './state';

/** Changes nothing, prompts for nothing and reads no password. */
export async function takeSnapshot(
  { policy, openSystem }: WifiContext,
  fromFile: NetworkSettings | null,
): Promise<Snapshot> {
  const { plansFor, reportOn, settingsOfPolicy, summarise, unknownReport } = await loadWifi();
  // An opened file is unsigned, so the audit compares profiles with the policy's settings only.
  const report = policy.wifi.allowed
    ? await openSystem()
        .then((system) => reportOn(system, policy))
        .catch(logAndReturn('eduroam.audit-failed', unknownReport('refused')))
    : unknownReport('forbidden');

  const fromPolicy = settingsOfPolicy(policy);
  const settings = fromPolicy ?? fromFile ?? report.settings;
  const source = fromPolicy ? 'policy' : fromFile ? 'file' : 'computer';
  return {
    report,
    plans: plansFor(report, settings, policy),
    network: settings && { settings, view: { ...summarise(settings, policy), source } },
  };
}
