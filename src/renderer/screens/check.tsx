import { useState, type ReactNode } from 'react';
import { hasEduroamPassword } from '../../shared/policy-rules';
import type { PasswordKind } from '../../shared/verdict';
import { FoldedAboutMe } from '../components/about-me';
import { KindChoice } from '../components/kind-choice';
import { Disclosure } from '../components/disclosure';
import { GuessTimes, StrengthBars } from '../components/meter';
import { Page } from '../components/page';
import { PasswordCheck } from '../components/password-check';
import { PasswordField } from '../components/password-field';
import { RuleList } from '../components/rule-list';
import { useCommon } from '../context';
import { useMainEvent } from '../hooks/use-main-event';
import { useVerdict, type Judged } from '../hooks/use-verdict';
import { LeakCheck } from './leak-check';

/** The leak service lists about a billion passwords, which a guesser can try one by one. */
const LEAKED_BITS = 30;

/** A password found online is on a public list, whatever the offline list says. */
function asLeaked({ verdict, kind }: Judged): Judged {
  const findings = [...verdict.findings, { code: 'common-password' } as const];
  const bits = Math.min(verdict.bits, LEAKED_BITS);
  return { kind, verdict: { ...verdict, ok: false, findings, bits } };
}

export function CheckScreen(): ReactNode {
  const { t, policy } = useCommon();
  const [kind, setKind] = useState<PasswordKind>('account');
  const [password, setPassword] = useState('');
  const [other, setOther] = useState('');
  const [leaked, setLeaked] = useState<string | null>(null);
  const offline = useVerdict(password, kind, other);
  const judged = offline && leaked === password ? asLeaked(offline) : offline;
  useMainEvent('conceal', () => {
    setOther('');
    setLeaked(null);
  });

  const changeKind = (chosen: PasswordKind): void => {
    setKind(chosen);
    setOther('');
  };

  return (
    <Page title={t.check.title}>
      <KindChoice value={kind} onChange={changeKind} />
      <PasswordCheck
        label={t.check.field[kind]}
        value={password}
        onChange={setPassword}
        judged={judged}
        otherPassword={other}
        takesFocus
        meter={<StrengthBars kind={kind} judged={judged} />}
        leadsToGuide
      />
      <div className="rows folds">
        <Disclosure summary={t.check.rulesHeading[kind]}>
          <RuleList kind={kind} judged={judged} hasOtherPassword={other !== ''} />
          {judged && <GuessTimes judged={judged} />}
        </Disclosure>
        <FoldedAboutMe>
          {hasEduroamPassword(policy) && (
            <PasswordField label={t.check.otherField[kind]} value={other} onChange={setOther} />
          )}
        </FoldedAboutMe>
        {policy.leakCheck.allowed && password && (
          <Disclosure summary={t.check.leak.heading}>
            <LeakCheck password={password} onFound={setLeaked} />
          </Disclosure>
        )}
      </div>
    </Page>
  );
}
