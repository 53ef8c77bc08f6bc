import type { Policy } from '../shared/policy';
import type {
  AuditedProfile,
  NetworkSettings,
  WifiFault,
  WifiReport,
  WifiState,
} from '../shared/wifi';
import type { Trust } from '../shared/wifi-profile';
import { audit } from './audit';
import { buildChains } from './chains';
import { settingsOfPolicy, settingsOfProfile, summarise } from './settings';
import type { WifiSystem } from './system';

const WORST_FIRST = ['unsafe', 'cannot-judge', 'safe'];

export function unknownReport(fault: WifiFault): WifiReport {
  const abilities = { mayAdd: 'no', canRepair: false, usesIwd: false } as const;
  return { state: 'unknown', fault, profiles: [], settings: null, ...abilities };
}

/**
 * The computer may join with any of its profiles, so the worst one decides. Only the policy can say
 * that a profile trusts the wrong server, since an opened file is unsigned.
 */
export async function reportOn(system: WifiSystem | null, policy: Policy): Promise<WifiReport> {
  if (!system) return unknownReport('unsupported');
  const listing = await system.listProfiles();
  if (!listing.ok) return unknownReport(listing.fault);
  const known = settingsOfPolicy(policy);
  const rank = ({ verdict, managed }: AuditedProfile): number =>
    2 * WORST_FIRST.indexOf(verdict) + Number(managed);
  const profiles = listing.value.profiles
    .map((one) => ({ ...one, ...audit(one, known), rootsToTry: countRoots(one.trust) }))
    .sort((a, b) => rank(a) - rank(b));
  return {
    state: stateOf(profiles),
    fault: null,
    profiles,
    settings: bestSettings(profiles, policy),
    mayAdd: listing.value.mayAdd,
    canRepair: !!system.repair,
    usesIwd: listing.value.usesIwd ?? false,
  };
}

function stateOf([worst]: AuditedProfile[]): WifiState {
  if (!worst) return 'not-set-up';
  return worst.managed ? 'managed' : worst.verdict;
}

function countRoots(trust: Trust): number {
  if (trust.kind !== 'certificates' || !trust.readsFirstOnly) return 1;
  return Math.max(buildChains(trust.certificates).current.length, 1);
}

/** A laptop may also hold a profile from another university, so the organisation's own wins. */
function bestSettings(profiles: AuditedProfile[], policy: Policy): NetworkSettings | null {
  const all = profiles
    .toSorted((a, b) => Number(a.isPasspoint) - Number(b.isPasspoint))
    .flatMap((profile) => settingsOfProfile(profile, policy) ?? []);
  return all.find((settings) => summarise(settings, policy).isOwnRealm) ?? all[0] ?? null;
}
