import type { Attempt, PasswordFault } from '../../../shared/eduroam';
import { logAndReturn } from '../../../shared/log';
import { hasEduroamPassword, lengthLimits, lengthsOverlap } from '../../../shared/policy-rules';
import { fail } from '../../../shared/result';
import type { Connection, NetworkSettings, WifiResult } from '../../../shared/wifi';
import { checkUsername } from '../../../shared/wifi-username';
import { loadWifi, type WifiContext } from './context';
import type { LoginEffect, ConnectCommand, WifiEvent } from './events';
import type { Snapshot } from './state';
import { takeSnapshot } from './snapshot';

const ended = (result: Attempt, snapshot: Snapshot): WifiEvent => ({
  type: 'ended',
  result,
  snapshot,
});

/** Puts the username and the password in the system's Wi-Fi store. */
export async function save(
  context: WifiContext,
  command: ConnectCommand,
  fromFile: NetworkSettings | null,
): Promise<WifiEvent> {
  const before = await takeSnapshot(context, fromFile);
  const outcome = await saveIfFit(context, command, before).catch(
    logAndReturn('eduroam.save-failed', { phase: 'not-saved', fault: 'no-answer' }),
  );
  return 'phase' in outcome ? ended(outcome, await takeSnapshot(context, fromFile)) : outcome;
}

async function saveIfFit(
  context: WifiContext,
  command: ConnectCommand,
  { report, network }: Snapshot,
): Promise<Attempt | WifiEvent> {
  const { plan, password, passwordSource } = command;
  const passwordFault = passwordFaultOf(context, command);
  if (passwordFault) return { phase: 'refused', fault: passwordFault };
  const username = checkUsername(command.username, plan.username);
  if (!username.ok) return { phase: 'not-saved', fault: 'bad-login' };
  const system = report.fault ? null : await context.openSystem();
  if (!system) return { phase: 'not-saved', fault: report.fault ?? 'unsupported' };

  const { identity, warning: usernameWarning } = username.value;
  const { applyPlan } = await loadWifi();
  const saved = await applyPlan(system, {
    plan,
    report,
    settings: network?.settings ?? null,
    policy: context.policy,
    login: { identity, password: password.reveal() },
  });
  if (!saved.ok) return { phase: 'not-saved', fault: saved.fault };
  const { id: profile, stored } = saved.value;
  const isUsernameNew = identity !== plan.username.current;
  const newPassword = passwordSource === 'new' ? password : null;
  const login = { profile, identity, newPassword, passwordSource, usernameWarning, isUsernameNew };
  return { type: 'saved', stored, login: { ...login, rootsTried: 1 } };
}

/**
 * Refuses what may be the account password. Where eduroam uses that password, refuses only an
 * unsafe profile.
 */
function passwordFaultOf(
  { policy, engine }: WifiContext,
  command: ConnectCommand,
): PasswordFault | null {
  const password = command.password.reveal();
  if (!hasEduroamPassword(policy)) return command.plan.staysUnsafe ? 'unsafe-profile' : null;
  // The guide has checked every other password.
  if (command.passwordSource !== 'typed') return null;

  const { min, max } = lengthLimits(policy, 'eduroam');
  const { length } = Array.from(new Intl.Segmenter().segment(password));
  if (length < min || length > max) return 'wrong-length';
  if (!lengthsOverlap(policy)) return null;
  if (!command.account) return 'not-compared';
  const otherPassword = command.account.reveal();
  const { findings } = engine().check({ password, kind: 'eduroam', otherPassword });
  return findings.some(({ code }) => code === 'like-other-password') ? 'like-account' : null;
}

/** Makes one login and, if it fails, names the causes that are still possible. */
export async function logIn(context: WifiContext, effect: LoginEffect): Promise<WifiEvent> {
  const { login, stored } = effect;
  const connection = await connect(context, effect).catch(
    logAndReturn('eduroam.connect-failed', fail('no-answer')),
  );
  const snapshot = await takeSnapshot(context, effect.fromFile);
  if (connection.ok || connection.fault !== 'login-failed') {
    return ended({ phase: 'saved', stored, connection }, snapshot);
  }
  const causes = (await loadWifi()).loginCauses({
    profile: snapshot.report.profiles.find(({ id }) => id === login.profile),
    usernameWarning: login.usernameWarning,
    isUsernameNew: login.isUsernameNew,
    password: login.passwordSource,
    failures: effect.failures + 1,
    rootsTried: login.rootsTried,
  });
  return ended({ phase: 'login-failed', stored, identity: login.identity, causes }, snapshot);
}

async function connect(
  { openSystem }: WifiContext,
  { type, login }: LoginEffect,
): Promise<WifiResult<Connection>> {
  const system = await openSystem();
  if (!system) return fail('unsupported');
  if (type === 'log-in') return system.connect(login.profile);
  return (await loadWifi()).tryNextRoot(system, login.profile);
}
