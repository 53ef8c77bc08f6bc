import { isDeepStrictEqual } from 'node:util';
import type {
  AuditedProfile,
  NetworkSettings,
  WifiFault,
  WifiResult,
  WifiPlan,
  WifiReport,
} from '../shared/wifi';
import { SSID } from '../shared/wifi';
import { audit } from './audit';
import { flawOf } from './settings';
import { fail, succeed } from '../shared/result';
import type { Login, Saved, WifiSystem } from './system';

/** What a click could do, one plan to a profile, or why there is nothing. */
export function plansFor(
  report: WifiReport,
  settings: NetworkSettings | null,
): WifiResult<WifiPlan[]> {
  if (report.fault) return fail(report.fault);
  if (report.profiles.length === 0) return planToAdd(report, settings);
  const fit = settings && !flawOf(settings) ? settings : null;
  const plans = report.profiles
    .filter((profile) => !obstacleIn(profile))
    .map((profile): WifiPlan => {
      const repairs = report.canRepair && fit !== null && !audit(profile, fit).ok;
      return {
        action: repairs ? 'repair' : 'password',
        profile: profile.id,
        name: profile.name,
        identity: profile.identity,
        realm: settings?.realm ?? null,
        staysUnsafe: !repairs && !profile.ok,
        needsAdministrator: profile.mayChange === 'administrator',
      };
    });
  return plans.length > 0 ? succeed(plans) : fail(report.profiles.map(obstacleIn)[0] ?? 'refused');
}

function planToAdd(
  { mayAdd }: WifiReport,
  settings: NetworkSettings | null,
): WifiResult<WifiPlan[]> {
  if (mayAdd === 'no') return fail('no-rights');
  if (!settings) return fail('no-settings');
  if (flawOf(settings)) return fail('unfit-settings');
  const plan: WifiPlan = {
    action: 'add',
    profile: '',
    name: SSID,
    identity: null,
    realm: settings.realm,
    staysUnsafe: false,
    needsAdministrator: mayAdd === 'administrator',
  };
  return succeed([plan]);
}

function obstacleIn(profile: AuditedProfile): WifiFault | null {
  if (profile.managed) return 'managed';
  if (profile.login === 'certificate' || profile.sendsWindowsLogin) return 'takes-no-password';
  return profile.mayChange === 'no' ? 'no-rights' : null;
}

export interface Order {
  /** As it was shown. */
  plan: WifiPlan;
  /** From a look just now. */
  report: WifiReport;
  settings: NetworkSettings | null;
  login: Login;
}

/** Does only what the person was told: if the computer has changed since, it does nothing. */
export async function carryOut(
  system: WifiSystem,
  { plan, report, settings, login }: Order,
): Promise<WifiResult<Saved>> {
  const isFit = (text: string): boolean => /^[^\p{C}]+$/u.test(text);
  if (!isFit(login.identity) || !isFit(login.password)) return fail('bad-login');
  const plans = plansFor(report, settings);
  if (!plans.ok) return plans;
  if (!plans.value.some((now) => isDeepStrictEqual(now, plan))) return fail('changed');
  if (plan.action === 'password') return system.setPassword(plan.profile, login);
  if (!settings) return fail('no-settings');
  if (plan.action === 'add') return system.add(settings, login);
  return (await system.repair?.(plan.profile, settings, login)) ?? fail('unsupported');
}
