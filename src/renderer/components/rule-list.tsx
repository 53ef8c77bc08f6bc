import { Check, Circle, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { mainFinding } from '../../shared/fix';
import { isAnalysed } from '../../shared/guess-time';
import { describeFinding } from '../../shared/messages/findings';
import type { Policy } from '../../shared/policy';
import { hasEduroamPassword, hasHistory } from '../../shared/policy-rules';
import type { FindingCode, PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';

/** The rule that each finding breaks, in the order of the list. */
const RULE_OF = {
  'too-short': 'length',
  'too-long': 'length',
  'no-uppercase': 'uppercase',
  'no-lowercase': 'lowercase',
  'no-digit': 'digit',
  'no-special': 'special',
  'no-digit-or-special': 'digit-or-special',
  'too-few-classes': 'classes',
  'character-not-allowed': 'alphabet',
  'common-password': 'known',
  predictable: 'guessable',
  'directory-filter': 'guessable',
  'too-few-words': 'phrase',
  'readable-sentence': 'phrase',
  'like-username': 'username',
  'personal-info': 'personal',
  'like-other-password': 'distinct',
  'used-before': 'history',
} as const satisfies Record<FindingCode, string>;

type Rule = (typeof RULE_OF)[FindingCode];
const RULES = [...new Set(Object.values(RULE_OF))];
const ICONS = { waiting: Circle, met: Check, broken: X };

function applies(rule: Rule, kind: PasswordKind, policy: Policy): boolean {
  switch (rule) {
    case 'uppercase':
    case 'lowercase':
    case 'digit':
    case 'special':
    case 'digit-or-special':
      return policy.composition.required.includes(rule);
    case 'classes':
      return policy.composition.minClasses > 0;
    case 'alphabet':
      return policy.characters !== 'any';
    case 'distinct':
      return hasEduroamPassword(policy);
    case 'history':
      return kind === 'account' && hasHistory(policy);
    case 'phrase':
      return kind === 'account';
    default:
      return true;
  }
}

interface Props {
  kind: PasswordKind;
  judged: Judged | null;
  hasOtherPassword: boolean;
}

/** The policy's rules, each marked as met or broken. */
export function RuleList({ kind, judged, hasOtherPassword }: Props): ReactNode {
  const { t, details, policy, language } = useCommon();
  const { comparedWith } = t.check;
  const labels: Record<Rule, string> = {
    ...t.check.rules,
    length: t.check.lengthRule[kind],
    distinct: t.check.distinctRule[kind],
  };
  // A rule that has nothing to compare with is not shown as met: what it lacks is named instead.
  const lacking: Partial<Record<Rule, string | false>> = {
    username: !details.given.username && comparedWith.username,
    personal: !details.given.personal && comparedWith.personal,
    distinct: !hasOtherPassword && comparedWith[kind],
    history: comparedWith.history,
  };
  const { findings = [], length = 0 } = judged?.verdict ?? {};
  const broken = new Set<Rule>(findings.map(({ code }) => RULE_OF[code]));
  const unbroken = RULES.filter((rule) => !broken.has(rule) && applies(rule, kind, policy));
  const notCompared = unbroken.flatMap((rule) => lacking[rule] || []);
  const rows = RULES.filter(
    (rule) => broken.has(rule) || (unbroken.includes(rule) && !lacking[rule]),
  );
  const unbrokenState = judged && isAnalysed(judged.verdict) ? 'met' : 'waiting';

  /** A broken rule says what is wrong, unless the verdict above has just said so. */
  function textOf(rule: Rule): string {
    const finding = findings.find(({ code }) => RULE_OF[code] === rule);
    if (!finding || finding === mainFinding(findings)) return labels[rule];
    return describeFinding(finding, { kind, length, policy }, language).problem;
  }

  return (
    <div className="rules">
      <ul>
        {rows.map((rule) => {
          const state = broken.has(rule) ? 'broken' : unbrokenState;
          const Icon = ICONS[state];
          return (
            <li key={rule} className={state}>
              <Icon />
              <span>
                <span className="unseen">{t.check.ruleStates[state]} </span>
                {textOf(rule)}
              </span>
            </li>
          );
        })}
      </ul>
      {notCompared.length > 0 && <p className="hint">{t.check.notCompared(notCompared)}</p>}
    </div>
  );
}
