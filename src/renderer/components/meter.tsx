import type { ReactNode } from 'react';
import { guessTime, isAnalysed, type Attack } from '../../shared/guess-time';
import { strengthOf, type Strength } from '../../shared/strength';
import type { PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';

const ATTACKS: Attack[] = ['atLogin', 'stolen'];
const BARS: Record<PasswordKind, number[]> = { account: [1, 2, 3, 4], eduroam: [1, 2, 3] };
const FILLED: Record<Strength, number> = {
  failing: 1,
  fair: 2,
  warned: 2,
  strong: 3,
  'good-for-eduroam': 3,
  'very-strong': 4,
};

interface Props {
  kind: PasswordKind;
  judged: Judged | null;
  /** The page shows a warning that the verdict does not know of. */
  hasWarning?: boolean;
}

export function StrengthBars({ kind, judged, hasWarning }: Props): ReactNode {
  const { meter } = useCommon().t.check;
  const strength = judged && strengthOf(judged.verdict, judged.kind, hasWarning);
  return (
    <div className="strength" data-strength={strength}>
      <span className="hint">{meter.label}</span>
      <span className="bars">
        {BARS[kind].map((bar) => (
          <span key={bar} className={strength && bar <= FILLED[strength] ? 'filled' : ''} />
        ))}
      </span>
      <strong>{strength && meter.levels[strength]}</strong>
    </div>
  );
}

/** How long guessing would take. `entropy` is known for a generated password only. */
export function GuessTimes({ judged, entropy }: { judged: Judged; entropy?: number }): ReactNode {
  const { t, policy } = useCommon();
  const { meter } = t.check;
  const { verdict, kind } = judged;
  if (!isAnalysed(verdict)) return null;
  // It is not known whether the lockout covers eduroam, so no time is given for that.
  const attacks = kind === 'account' ? ATTACKS : [];

  return (
    <dl className="guess-times">
      {attacks.map((attack) => {
        const time = guessTime(verdict, attack, policy.lockout);
        return (
          <div key={attack}>
            <dt className="hint">{meter[attack]}</dt>
            <dd>{'span' in time ? meter.span(time.span) : meter.noEstimate[time.reason]}</dd>
          </div>
        );
      })}
      <div>
        <dt className="hint">{meter.estimate}</dt>
        <dd>{meter.bits(verdict.bits)}</dd>
      </div>
      {entropy !== undefined && (
        <div>
          <dt className="hint">{meter.randomness}</dt>
          <dd>{meter.bits(entropy)}</dd>
        </div>
      )}
    </dl>
  );
}
