import { checkPassword, type EngineWithPolicy } from '../../library/check-result';
import type { Language } from '../../shared/generator';
import { goodVerdict } from '../../shared/messages/findings';
import type { Caution, PasswordKind, UserDetails } from '../../shared/verdict';
import { ExitStatus } from '../exit-status';
import type { Line } from './lines';

export interface LineAnswer {
  text: string;
  status: number;
}

export interface CheckContext extends EngineWithPolicy {
  kind: PasswordKind;
  user?: UserDetails;
  language: Language;
}

interface Texts {
  prompts: Record<PasswordKind, string>;
  cautions: Record<Caution, string>;
  line: string;
  failed: string;
  lineTooLong: string;
  strength: (bits: number) => string;
}

const TEXTS: Record<Language, Texts> = {
  en: {
    prompts: { account: 'Account password (hidden): ', eduroam: 'eduroam password (hidden): ' },
    cautions: { 'dead-keys': 'Note: ^, ` and ~ are dead keys on a Swedish keyboard.' },
    line: 'Line',
    failed: 'This password does not meet the rules.',
    lineTooLong: 'The line is longer than 64 kB and was not checked.',
    strength: (bits) => `About ${bits} bits.`,
  },
  sv: {
    prompts: { account: 'Kontolösenord (dolt): ', eduroam: 'eduroam-lösenord (dolt): ' },
    cautions: { 'dead-keys': 'Obs: ^, ` och ~ är döda tangenter på ett svenskt tangentbord.' },
    line: 'Rad',
    failed: 'Lösenordet uppfyller inte reglerna.',
    lineTooLong: 'Raden är längre än 64 kB och kontrollerades inte.',
    strength: (bits) => `Ungefär ${bits} bitar.`,
  },
};

export function promptFor({ kind, language }: CheckContext): string {
  return TEXTS[language].prompts[kind];
}

export function answerPassword(password: string, context: CheckContext): LineAnswer {
  const { kind, user, language } = context;
  const texts = TEXTS[language];
  const { result, cautions } = checkPassword({ password, kind, user }, context, language);
  const { ok, findings, bits } = result;
  const faults = findings.map(({ message, code }) => `  - ${message} [${code}]`);
  const lines = [
    ok ? `${goodVerdict(language)} ${texts.strength(Math.round(bits))}` : texts.failed,
    // Messages quote no characters, so repeats of one fault would be identical lines.
    ...new Set(faults),
    ...cautions.map((caution) => `  ${texts.cautions[caution]}`),
  ];
  return { text: `${lines.join('\n')}\n`, status: ok ? ExitStatus.passed : ExitStatus.failed };
}

/** An answer names the line by its number, never by the password. Empty lines get none. */
export function answerListLine(line: Line, context: CheckContext): LineAnswer | undefined {
  if (line.text === '') return undefined;
  const texts = TEXTS[context.language];
  const { text, status } =
    line.text === null
      ? { text: `${texts.lineTooLong}\n`, status: ExitStatus.error }
      : answerPassword(line.text, context);
  return { text: `${texts.line} ${line.number}: ${text}`, status };
}
