import type { Language } from '../shared/generator';
import { wifi as en } from '../shared/messages/en/wifi';
import { wifi as sv } from '../shared/messages/sv/wifi';
import type { Policy } from '../shared/policy';
import type { Audit } from '../shared/wifi';
import type { ProfileFacts } from '../shared/wifi-profile';
import { audit, combineAudits, readProfileFile, settingsOfPolicy } from '../wifi';
import type { EduroamCommand } from './arguments';
import { CommandError } from './command-error';
import { readComputer } from './eduroam-computer';
import { ExitStatus } from './exit-status';
import { systemLanguage } from './locale';
import { print } from './output';

/** One JSON line. */
interface AuditLine extends Audit, Pick<ProfileFacts, 'name' | 'login'> {
  serverNames: string[];
  managed: boolean;
  otherNetworks: string[];
}

export async function checkEduroam(
  { file, jsonl }: EduroamCommand,
  policy: Policy,
): Promise<number> {
  const language = systemLanguage();
  const lines = await (file === undefined
    ? auditComputer(policy)
    : auditFile(file, policy, jsonl ? 'en' : language));
  const output = lines.flatMap((line) =>
    jsonl ? JSON.stringify(line) : readable(line, policy, language),
  );
  await print(`${output.join('\n')}\n`);
  return lines.every(({ ok }) => ok) ? ExitStatus.passed : ExitStatus.failed;
}

async function auditComputer(policy: Policy): Promise<AuditLine[]> {
  const { profiles } = await readComputer(policy);
  return profiles.map((profile) => ({ ...lineOf([profile], policy), managed: profile.managed }));
}

/** The path is not repeated, since a stray argument may be a password. */
async function auditFile(path: string, policy: Policy, language: Language): Promise<AuditLine[]> {
  const read = await readProfileFile(path, language);
  if (!read.ok) {
    throw new CommandError(
      read.fault === 'other-format'
        ? 'The file is neither a Windows Wi-Fi profile nor an .eap-config.'
        : en(policy).fileFaults[read.fault],
    );
  }
  return read.value.map(({ methods, otherNetworks }) => ({
    ...lineOf(methods, policy),
    otherNetworks,
  }));
}

function lineOf(methods: ProfileFacts[], policy: Policy): AuditLine {
  const known = settingsOfPolicy(policy);
  return {
    name: methods[0]?.name ?? '',
    ...combineAudits(methods.map((method) => audit(method, known))),
    serverNames: [...new Set(methods.flatMap((one) => one.serverNames.map(({ name }) => name)))],
    login: methods[0]?.login ?? 'password',
    managed: false,
    otherNetworks: [],
  };
}

function readable(line: AuditLine, policy: Policy, language: Language): string[] {
  const texts = { en, sv }[language](policy);
  const verdict = {
    safe: texts.passes(line.serverNames.join(', ')),
    unsafe: texts.fails,
    'cannot-judge': texts.cannotJudge,
  }[line.verdict];
  const notes = [
    ...line.cautions.map((caution) => texts.cautions[caution]),
    ...(line.login === 'certificate' ? [texts.byCertificate] : []),
    ...(line.managed ? [texts.states.managed] : []),
    ...(line.otherNetworks.length > 0 ? [texts.otherNetworks(line.otherNetworks.join(', '))] : []),
  ];
  return [
    `${line.name}: ${verdict}`,
    ...line.findings.map(({ code }) => `  - ${texts.findings[code]} [${code}]`),
    ...notes.map((note) => `  ${note}`),
  ];
}
