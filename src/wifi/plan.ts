// A plan says what "Save and connect" would change. It is shown first, and applied only if it still
// fits the computer.
import { isDeepStrictEqual } from 'node:util';
import type { Policy } from '../shared/policy';
import { fail, succeed } from '../shared/result';
import {
  SSID,
  type AuditedProfile,
  type NetworkSettings,
  type WifiFault,
  type WifiFindingCode,
  type WifiPlan,
  type WifiReport,
  type WifiResult,
} from '../shared/wifi';
import { checkUsername, type UsernameRule } from '../shared/wifi-username';
import { audit } from './audit';
import { flawOf, ownRealms, realmOf } from './settings';
import type { Login, Saved, WifiSystem } from './system';

/** These are mended by writing the profile's own CAs to a new file, which takes no settings. */
const CA_LAYOUT_FINDINGS: WifiFindingCode[] = ['ca-path', 'root-not-first'];

/** One plan for each profile that can take a password, or why there is none. */
export function plansFor(
  report: WifiReport,
  settings: NetworkSettings | null,
  policy: Policy,
): WifiResult<WifiPlan[]> {
  if (report.fault) return fail(report.fault);
  const plans = report.profiles.map((profile) => planToChange(profile, report, settings, policy));
  // A Passpoint profile does not join a network by its SSID, so that still needs one of its own.
  if (report.profiles.every(({ isPasspoint }) => isPasspoint)) {
    plans.push(planToAdd(report, settings, policy));
  }
  const possible = plans.flatMap((plan) => (plan.ok ? [plan.value] : []));
  const [refusal = fail('refused')] = plans.filter((plan) => !plan.ok);
  return possible.length > 0 ? succeed(possible) : refusal;
}

function planToAdd(
  { mayAdd, usesIwd }: WifiReport,
  settings: NetworkSettings | null,
  policy: Policy,
): WifiResult<WifiPlan> {
  if (usesIwd) return fail('iwd');
  if (mayAdd === 'no') return fail('no-rights');
  if (!settings) return fail('no-settings');
  if (flawOf(settings)) return fail('unfit-settings');
  return succeed({
    action: 'add',
    profile: '',
    name: SSID,
    serverNames: settings.serverNames,
    username: usernameRule(null, settings.outerIdentity, settings, policy),
    staysUnsafe: false,
    needsAdministrator: mayAdd === 'administrator',
  });
}

function planToChange(
  profile: AuditedProfile,
  report: WifiReport,
  settings: NetworkSettings | null,
  policy: Policy,
): WifiResult<WifiPlan> {
  const obstacle = obstacleIn(profile);
  if (obstacle) return fail(obstacle);
  const replacement = replacementFor(profile, report, settings);
  const repairs = replacement !== null || (report.canRepair && needsNewCaFile(profile));
  const { outerIdentity } = replacement ?? profile;
  return succeed({
    action: repairs ? 'repair' : 'password',
    profile: profile.id,
    name: profile.name,
    serverNames: replacement?.serverNames ?? profile.serverNames.map(({ name }) => name),
    username: usernameRule(profile.identity, outerIdentity, settings, policy),
    staysUnsafe: !repairs && profile.verdict === 'unsafe',
    needsAdministrator: profile.mayChange === 'administrator',
  });
}

function obstacleIn(profile: AuditedProfile): WifiFault | null {
  if (profile.managed) return 'managed';
  if (profile.systemFindings.includes('iwd')) return 'iwd';
  if (profile.login === 'certificate' || profile.sendsWindowsLogin) return 'takes-no-password';
  return profile.mayChange === 'no' ? 'no-rights' : null;
}

/** The settings, if the profile needs them and can be given them. */
function replacementFor(
  profile: AuditedProfile,
  report: WifiReport,
  settings: NetworkSettings | null,
): NetworkSettings | null {
  if (!report.canRepair || !settings || flawOf(settings)) return null;
  // Settings that were taken from one profile cannot show that another safe one is wrong.
  const known = isDeepStrictEqual(settings, report.settings) && profile.ok ? null : settings;
  const { findings, cautions } = audit(profile, known);
  // A repair cannot resolve `first-root-only`: only a login shows which root is right.
  const isFaulty = findings.some(({ code }) => code !== 'first-root-only');
  return isFaulty || cautions.includes('root-missing') ? settings : null;
}

function needsNewCaFile({ findings, trust }: AuditedProfile): boolean {
  const isLayout = findings.every(({ code }) => CA_LAYOUT_FINDINGS.includes(code));
  return trust.kind === 'certificates' && findings.length > 0 && isLayout;
}

function usernameRule(
  current: string | null,
  outerIdentity: string | null,
  settings: NetworkSettings | null,
  policy: Policy,
): UsernameRule {
  const realm = settings ? settings.realm : (policy.wifi.realm ?? realmOf(current));
  const isDemanded = realm !== null && settings !== null && settings.realmRule !== 'optional';
  const needsRealm = realmOf(outerIdentity) === null;
  const others = [settings?.realm, realmOf(outerIdentity), ...ownRealms(policy)];
  return {
    current,
    addedRealm: settings?.realmRule === 'optional' && !needsRealm ? null : realm,
    expectedRealms: isDemanded ? [realm] : others.filter((one) => typeof one === 'string'),
    allowsSubdomains: settings?.realmRule !== 'exact',
    needsRealm,
  };
}

export interface PlanInput {
  /** As it was shown. */
  plan: WifiPlan;
  /** Read just now. */
  report: WifiReport;
  settings: NetworkSettings | null;
  policy: Policy;
  /** The identity may be as it was typed. */
  login: Login;
}

/**
 * Applies the plan that was shown. If the computer no longer gives the same plan, it changes
 * nothing.
 */
export async function applyPlan(system: WifiSystem, input: PlanInput): Promise<WifiResult<Saved>> {
  const { plan, report, settings, policy } = input;
  const plans = plansFor(report, settings, policy);
  if (!plans.ok) return plans;
  if (!plans.value.some((now) => isDeepStrictEqual(now, plan))) return fail('changed');
  const username = checkUsername(input.login.identity, plan.username);
  if (!username.ok || !/^\P{C}+$/u.test(input.login.password)) return fail('bad-login');

  const login = { identity: username.value.identity, password: input.login.password };
  if (plan.action === 'password') return system.setPassword(plan.profile, login);
  if (plan.action === 'add') return settings ? system.add(settings, login) : fail('no-settings');
  const profile = report.profiles.find(({ id }) => id === plan.profile);
  const replacement = profile ? replacementFor(profile, report, settings) : null;
  return (await system.repair?.(plan.profile, replacement, login)) ?? fail('unsupported');
}
