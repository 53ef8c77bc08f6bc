import { audit, readProfileFile, reportOn, settingsOfPolicy } from '../wifi';
import { openSystem } from '../wifi/open-system';
import type { Language } from '../shared/generator';
import { wifi as en } from '../shared/messages/en/wifi';
import { wifi as sv } from '../shared/messages/sv/wifi';
import type { Policy } from '../shared/policy';
import { WIFI_FINDING_CODES, type Audit, type ProfileFacts } from '../shared/wifi';
import type { EduroamCommand } from './arguments';
import { CommandError } from './command-error';
import { ExitStatus } from './exit-status';
import { startWlanWorker } from './launch/wlan-process';
import { systemLanguage } from './locale';
import { print } from './output';

interface Result extends Audit, Pick<ProfileFacts, 'name' | 'login'> {
  serverNames: string[];
  managed: boolean;
}

export async function checkEduroam(
  { file, jsonl }: EduroamCommand,
  policy: Policy,
): Promise<number> {
  const language = systemLanguage();
  const results = await (file === undefined
    ? auditComputer(policy)
    : auditFile(file, policy, jsonl ? 'en' : language));
  const lines = results.flatMap((result) =>
    jsonl ? JSON.stringify(result) : readable(result, policy, language),
  );
  await print(`${lines.join('\n')}\n`);
  return results.every(({ ok }) => ok) ? ExitStatus.passed : ExitStatus.failed;
}

async function auditComputer(policy: Policy): Promise<Result[]> {
  const system = await openSystem(startWlanWorker);
  const { fault, profiles } = await reportOn(system, settingsOfPolicy(policy));
  if (fault) {
    throw new CommandError(`This computer's profiles cannot be read. ${en(policy).faults[fault]}`);
  }
  if (profiles.length === 0) throw new CommandError('This computer has no eduroam profile.');
  return profiles.map((profile) => resultOf([profile], policy, profile.managed));
}

/** The path is not repeated, since a stray argument may be a password. */
async function auditFile(path: string, policy: Policy, language: Language): Promise<Result[]> {
  const read = await readProfileFile(path, language);
  if (read.ok) return read.value.map((ways) => resultOf(ways, policy, false));
  throw new CommandError(
    read.fault === 'other-format'
      ? 'The file is neither a Windows Wi-Fi profile nor an .eap-config.'
      : en(policy).fileFaults[read.fault],
  );
}

/** A device may choose any of a profile's ways to log in, so each one's findings count. */
function resultOf(ways: ProfileFacts[], policy: Policy, managed: boolean): Result {
  const audits = ways.map((way) => audit(way, settingsOfPolicy(policy)));
  const codes = audits.flatMap(({ findings }) => findings.map(({ code }) => code));
  return {
    name: ways[0]?.name ?? '',
    ok: codes.length === 0,
    findings: WIFI_FINDING_CODES.filter((code) => codes.includes(code)).map((code) => ({ code })),
    cautions: [...new Set(audits.flatMap(({ cautions }) => cautions))],
    serverNames: [...new Set(ways.flatMap((way) => way.serverNames.map(({ name }) => name)))],
    login: ways[0]?.login ?? 'password',
    managed,
  };
}

function readable(result: Result, policy: Policy, language: Language): string[] {
  const texts = { en, sv }[language](policy);
  const notes = [
    ...result.cautions.map((caution) => texts.cautions[caution]),
    ...(result.login === 'certificate' ? [texts.byCertificate] : []),
    ...(result.managed ? [texts.states.managed] : []),
  ];
  return [
    `${result.name}: ${result.ok ? texts.passes(result.serverNames.join(', ')) : texts.fails}`,
    ...result.findings.map(({ code }) => `  - ${texts.findings[code]} [${code}]`),
    ...notes.map((note) => `  ${note}`),
  ];
}
