import { wifi as en } from '../shared/messages/en/wifi';
import type { Policy } from '../shared/policy';
import type { WifiReport } from '../shared/wifi';
import { reportOn } from '../wifi';
import { openSystem } from '../wifi/open-system';
import { CommandError } from './command-error';
import { startWlanWorker } from './launch/wlan-process';

/** Audits this computer's eduroam profiles. Throws if there are none, or they cannot be read. */
export async function readComputer(policy: Policy): Promise<WifiReport> {
  const report = await reportOn(await openSystem(startWlanWorker), policy);
  if (report.fault) {
    const cause = en(policy).faults[report.fault];
    throw new CommandError(`This computer's profiles cannot be read. ${cause}`);
  }
  if (report.profiles.length === 0) throw new CommandError('This computer has no eduroam profile.');
  return report;
}
