import type {
  AuditedProfile,
  NetworkSettings,
  WifiFault,
  WifiReport,
  WifiState,
} from '../shared/wifi';
import { audit } from './audit';
import type { WifiSystem } from './system';

export function unknownReport(fault: WifiFault): WifiReport {
  return { state: 'unknown', fault, profiles: [], mayAdd: 'no', canRepair: false };
}

/** The computer may join with any of its profiles, so the worst one decides. */
export async function reportOn(
  system: WifiSystem | null,
  known: NetworkSettings | null,
): Promise<WifiReport> {
  if (!system) return unknownReport('unsupported');
  const survey = await system.look();
  if (!survey.ok) return unknownReport(survey.fault);
  const rank = ({ ok, managed }: AuditedProfile): number => 2 * Number(ok) + Number(managed);
  const profiles = survey.value.profiles
    .map((profile) => ({ ...profile, ...audit(profile, known) }))
    .sort((a, b) => rank(a) - rank(b));
  const { mayAdd } = survey.value;
  return { state: stateOf(profiles), fault: null, profiles, mayAdd, canRepair: !!system.repair };
}

function stateOf([worst]: AuditedProfile[]): WifiState {
  if (!worst) return 'not-set-up';
  if (worst.managed) return 'managed';
  return worst.ok ? 'safe' : 'unsafe';
}
