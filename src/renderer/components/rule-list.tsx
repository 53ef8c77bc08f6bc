import { Check, Circle, X } from 'lucide-react';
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
  'no-digit': 'digit',
  'no-special': 'digit',
  'no-digit-or-special': 'digit',
  'too-few-classes': 'digit',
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
const ICONS = { waiting: Circle, met: Check, broken: X };

interface Props {
  kind: PasswordKind;
  judged: Judged | null;
  hasOtherPassword: boolean;
}

/** Broken rules come first, in the order to fix them. The very first is left to the verdict. */
export function RuleList({ kind, judged, hasOtherPassword }: Props): ReactNode {
  const { t, details, policy, language } = useCommon();
  const { findings = [], length = 0 } = judged?.verdict ?? {};
  const labels: Partial<Record<Rule, string>> = {
    ...t.check.rules,
    length: t.check.lengthRule[kind],
    distinct: t.check.distinctRule[kind],
  };
  const { comparedWith } = t.check;
  // These rules need something to compare with, and are named only by what is missing.
  const missing: Partial<Record<Rule, string | false>> = {
    username: !details.given.username && comparedWith.username,
    personal: !details.given.personal && comparedWith.personal,
    distinct: !hasOtherPassword && comparedWith[kind],
    history: comparedWith.history,
  };
  const wasRefusedUnread = findings.some(({ code }) => code === 'too-long');
  const broken = new Set<Rule>(findings.map(({ code }) => RULE_OF[code]));
  const others = RULES.filter(
    (rule) => !broken.has(rule) && (kind === 'account' || !ACCOUNT_ONLY.includes(rule)),
  );
  const notCompared = others.flatMap((rule) => missing[rule] || []);

  function row(rule: Rule): ReactNode {
    const finding = findings.find(({ code }) => RULE_OF[code] === rule);
    const state = finding ? 'broken' : judged && !wasRefusedUnread ? 'met' : 'waiting';
    const Icon = ICONS[state];
    const problem = finding && describeFinding(finding, { kind, length, policy }, language).problem;
    return (
      <li key={rule} className={state}>
        <Icon />
        <span>
          <span className="unseen">{t.check.ruleStates[state]} </span>
          {problem ?? labels[rule]}
        </span>
      </li>
    );
  }

  return (
    <section className="rules">
      <h2>{judged?.verdict.ok === false ? t.check.otherRulesHeading : t.check.rulesHeading}</h2>
      <ul>{[...[...broken].slice(1), ...others.filter((rule) => !missing[rule])].map(row)}</ul>
      {notCompared.length > 0 && <p className="hint">{t.check.notCompared(notCompared)}</p>}
    </section>
  );
}
