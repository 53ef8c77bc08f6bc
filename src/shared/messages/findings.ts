import type { Language } from '../generator';
import { completePolicy, hasEduroamPassword } from '../policy-rules';
import type { Finding } from '../verdict';
import * as en from './en/findings';
import * as sv from './sv/findings';
import type { Advice, FindingContext } from './types';

const LANGUAGES: Record<Language, typeof en | typeof sv> = { en, sv };

/** Never quotes the password, so it is safe to show while that is masked. */
export function describeFinding(
  finding: Finding,
  context: FindingContext,
  language: Language,
): Advice {
  const policy = completePolicy(context.policy);
  // Where eduroam takes the account password, it is judged and described as one.
  const kind = hasEduroamPassword(policy) ? context.kind : 'account';
  const texts = LANGUAGES[language].findingTexts({ ...context, kind, policy });
  switch (finding.code) {
    case 'character-not-allowed':
      return texts.character[finding.detail];
    case 'personal-info':
      return texts.personal[finding.detail];
    case 'predictable':
      return texts.pattern[finding.detail];
    case 'too-few-words':
      return texts.phrase(finding.words)[finding.detail];
    default:
      return texts.plain[finding.code];
  }
}

export function goodVerdict(language: Language): string {
  return LANGUAGES[language].GOOD_VERDICT;
}
