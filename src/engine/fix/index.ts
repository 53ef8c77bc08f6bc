import { isClassFault, isFormFault, isLengthFault, mayBeFixed, type Fix } from '../../shared/fix';
import type { Language } from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { lengthLimits } from '../../shared/policy-rules';
import type { CheckRequest, Finding, Verdict } from '../../shared/verdict';
import type { Checker } from '../check';
import type { RandomInteger } from '../generate/draw';
import type { WordLists } from '../generate/passphrase';
import { fixCharacters } from './characters';
import { addClass } from './classes';
import { fillCharacters, fillPhrase } from './fill';

/**
 * The smallest change that makes a password pass for this user. Null if it passes already, or if
 * only another password will do. `language` is that of any words that are added.
 */
export type Fixer = (request: CheckRequest, language: Language) => Fix | null;

/** A random word or digit may happen to form a pattern, or be part of the user's name. */
const MAX_TRIES = 8;
/** One for each class of character. */
const MAX_CLASS_CHANGES = 4;
/** Leaves room for pasted white space, and spares the work on a huge paste. */
const MAX_TYPED_PER_ALLOWED = 4;

/** A fault that is not just a lack of characters, and so is the same with symbols put back in. */
function isPattern(finding: Finding): boolean {
  if (isFormFault(finding) || isLengthFault(finding)) return false;
  return finding.code !== 'predictable' || finding.detail !== 'plain';
}

/**
 * A fix runs in three stages: allowed characters, enough of them, and the required classes. An
 * attacker tries hyphens, capitals and digits too, so those must never be what gets a password
 * past the checker. It is therefore judged before each stage, and refused if it is easy to guess.
 */
export function createFixer(
  policy: Policy,
  wordLists: WordLists,
  random: RandomInteger,
  check: Checker,
): Fixer {
  return (request, language) => {
    const { min, max } = lengthLimits(policy, request.kind);
    const judge = (password: string): Verdict => check({ ...request, password });

    function withAllowedCharacters(): Fix | null {
      const { withoutSymbols, ...fix } = fixCharacters(request.password, policy, random);
      if (withoutSymbols === fix.password) return fix;
      // Symbols between the letters can hide a pattern from the checker, but not from an attacker.
      const found = judge(fix.password).findings.map(({ code }) => code);
      const isHidden = (finding: Finding): boolean =>
        isPattern(finding) && !found.includes(finding.code);
      return judge(withoutSymbols).findings.some(isHidden) ? null : fix;
    }

    function withEnough(fix: Fix): Fix | null {
      const { password: text, changes } = fix;
      const { findings, bits, length } = judge(text);
      if (!findings.every(mayBeFixed)) return null;
      const short = findings.find((finding) => finding.code === 'too-few-words');
      if (short) {
        const context = { policy, wordLists, language, random };
        const password = fillPhrase({ text, words: short.words, bits }, context);
        return password === null ? null : { password, changes: [...changes, 'words'] };
      }
      if (length >= min) return fix;
      // Letters alone may be a word that the lexicon lacks, and digits would not make that strong.
      if (findings.some(isClassFault)) return null;
      const password = fillCharacters({ text, length, bits }, min, random);
      return password === null ? null : { password, changes: [...changes, 'length'] };
    }

    function withClasses(fix: Fix, changesLeft = MAX_CLASS_CHANGES): Fix | null {
      const { findings } = judge(fix.password);
      const [fault] = findings;
      if (!fault) return fix;
      if (!findings.every(isClassFault) || changesLeft === 0) return null;
      const next = addClass(fix.password, fault, { policy, maxLength: max, random });
      const changes = [...fix.changes, ...(next?.changes ?? [])];
      return next && withClasses({ password: next.password, changes }, changesLeft - 1);
    }

    if (request.password.length > max * MAX_TYPED_PER_ALLOWED) return null;
    const { ok, findings } = judge(request.password);
    if (ok || !findings.every(mayBeFixed)) return null;
    // Only a failure in the last stage is retried. Retrying the earlier ones would sooner or later
    // let a weak password past the checker by luck.
    const allowed = withAllowedCharacters();
    for (let tries = 0; allowed && tries < MAX_TRIES; tries++) {
      const filled = withEnough(allowed);
      if (!filled) return null;
      const fix = withClasses(filled);
      if (fix) return fix;
    }
    return null;
  };
}
