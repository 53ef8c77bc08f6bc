import { Check, Circle, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFinding } from '../../shared/messages/findings';
import type { FindingCode, PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';

const RULE_OF = {
  'too-short': 'length',
  'too-long': 'length',
  'no-uppercase': 'uppercase',
  'no-lowercase': 'lowercase',
  'no-digit-or-special': 'digit',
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
const ACCOUNT_ONLY: Rule[] = ['phrase', 'history'];
const ICONS = { waiting: Circle, met: Check, broken: X, unchecked: Minus };

interface Props {
  kind: PasswordKind;
  judged: Judged | null;
  hasOtherPassword: boolean;
}

/** Broken rules come first, in the order to fix them. */
export function RuleList({ kind, judged, hasOtherPassword }: Props): ReactNode {
  const { t, details, policy, language } = useCommon();
  const { findings = [], length = 0 } = judged?.verdict ?? {};
  const labels: Record<Rule, string> = {
    ...t.check.rules,
    length: t.check.lengthRule[kind],
    distinct: t.check.distinctRule[kind],
  };
  const canCheck: Partial<Record<Rule, boolean>> = {
    ...details.given,
    distinct: hasOtherPassword,
    history: false,
  };
  const wasRefusedUnread = findings.some(({ code }) => code === 'too-long');
  const applying = RULES.filter((rule) => kind === 'account' || !ACCOUNT_ONLY.includes(rule));
  const ordered = new Set([...findings.map(({ code }) => RULE_OF[code]), ...applying]);

  function row(rule: Rule): ReactNode {
    const finding = findings.find(({ code }) => RULE_OF[code] === rule);
    const isUnchecked = wasRefusedUnread || canCheck[rule] === false;
    const state = !judged ? 'waiting' : finding ? 'broken' : isUnchecked ? 'unchecked' : 'met';
    const Icon = ICONS[state];
    const problem = finding && describeFinding(finding, { kind, length, policy }, language).problem;
    return (
      <li key={rule} className={state}>
        <Icon />
        <span>
          <span className="unseen">{t.check.ruleStates[state]} </span>
          {labels[rule]}
          {state === 'unchecked' && <span aria-hidden> ({t.check.notChecked})</span>}
          {problem && <span className="hint"> {problem}</span>}
        </span>
      </li>
    );
  }

  return (
    <section className="rules">
      <h2>{t.check.rulesHeading}</h2>
      <ul>{Array.from(ordered, row)}</ul>
    </section>
  );
}
