import { MAX_SERVER_NAMES } from '../policy/schema';
import { wifi as en } from '../shared/messages/en/wifi';
import type { Policy } from '../shared/policy';
import type { AuditedProfile, NetworkSettings } from '../shared/wifi';
import { policySectionOf, readSettingsFile, summarise } from '../wifi';
import type { EduroamCommand } from './arguments';
import { CommandError } from './command-error';
import { readComputer } from './eduroam-computer';
import { print } from './output';

/** Standard output is a whole policy file. What IT should check first goes to standard error. */
export async function printEduroamPolicy({ file }: EduroamCommand, policy: Policy): Promise<void> {
  const settings = await (file === undefined ? fromComputer(policy) : fromFile(file, policy));
  if (settings.serverNames.length > MAX_SERVER_NAMES) {
    throw new CommandError(`A policy takes at most ${MAX_SERVER_NAMES} server names.`);
  }
  await print(`${JSON.stringify({ wifi: policySectionOf(settings) }, null, 2)}\n`);
  console.error(notesOn(settings, policy).join('\n'));
}

async function fromFile(path: string, policy: Policy): Promise<NetworkSettings> {
  const read = await readSettingsFile(path, 'en');
  if (!read.ok) throw new CommandError(en(policy).fileFaults[read.fault]);
  return read.value;
}

async function fromComputer(policy: Policy): Promise<NetworkSettings> {
  const { settings, profiles } = await readComputer(policy);
  if (settings) return settings;
  const reasons = profiles.map((profile) => `  ${profile.name}: ${whyUnusable(profile, policy)}`);
  const lead = 'This computer has no safe password profile to take the settings from.';
  throw new CommandError([lead, ...reasons].join('\n'));
}

function whyUnusable(profile: AuditedProfile, policy: Policy): string {
  const texts = en(policy);
  if (!profile.ok) return profile.findings.map(({ code }) => texts.findings[code]).join(' ');
  if (profile.login === 'certificate') return texts.byCertificate;
  if (profile.method === null) return 'Its login method is none that the app can set up.';
  if (profile.trust.kind === 'system-store') return 'It names no CA of its own.';
  return 'Its server names or its CAs do not fit in a policy.';
}

function notesOn(settings: NetworkSettings, policy: Policy): string[] {
  const { provider, authorities, isOwnRealm, realm, method, otherNetworks } = summarise(
    settings,
    policy,
  );
  const notes = [
    `These are the settings of ${provider}.`,
    ...authorities.map(({ name, sha256 }) => `Root CA: ${name}, SHA-256 ${sha256}`),
    !isOwnRealm && `Warning: they are not for a domain of ${policy.organisation}'s.`,
    realm === null && 'They name no realm. Add wifi.realm, and wifi.outerIdentity if you use one.',
    method === 'ttls-eap-mschapv2' &&
      'Windows stores no password for this method. Use ttls-mschapv2 if the server takes it.',
    otherNetworks.length > 0 && en(policy).otherNetworks(otherNetworks.join(', ')),
  ];
  return notes.filter((note) => note !== false);
}
