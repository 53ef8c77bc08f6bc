import type { ReactNode } from 'react';
import { guessTime, isAnalysed, type Attack } from '../../shared/guess-time';
import { strengthOf, type Strength } from '../../shared/strength';
import type { PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { Disclosure } from './disclosure';

const ATTACKS: Attack[] = ['atLogin', 'stolen'];
const BARS: Record<PasswordKind, number[]> = { account: [1, 2, 3, 4], eduroam: [1, 2, 3] };
const FILLED: Record<Strength, number> = {
  failing: 1,
  fair: 2,
  strong: 3,
  'good-for-eduroam': 3,
  'very-strong': 4,
};

interface Props {
  kind: PasswordKind;
  judged: Judged | null;
}

export function StrengthBars({ kind, judged }: Props): ReactNode {
  const { meter } = useCommon().t.check;
  const strength = judged && strengthOf(judged.verdict, judged.kind);
  return (
    <div className="strength" data-strength={strength}>
      <span className="hint">{meter.label}</span>
      <span className="bars">
        {BARS[kind].map((bar) => (
          <span key={bar} className={strength && bar <= FILLED[strength] ? 'filled' : ''} />
        ))}
      </span>
      <strong>{strength ? meter.levels[strength] : meter.unrated}</strong>
    </div>
  );
}

/** How long guessing would take, or why that is not said. */
function GuessTimes({ kind, judged }: Props): ReactNode {
  const { t, policy } = useCommon();
  const { meter } = t.check;
  // Nobody has said whether the lockout covers eduroam.
  if (kind === 'eduroam') return <p className="hint">{meter.whyShort}</p>;
  return (
    <dl>
      {ATTACKS.map((attack) => {
        const time = guessTime(judged?.verdict, attack, policy.lockout);
        return (
          <div key={attack}>
            <dt className="hint">{meter[attack]}</dt>
            {'span' in time ? (
              <dd>{meter.span(time.span)}</dd>
            ) : (
              <dd className={time.reason}>{meter.noEstimate[time.reason]}</dd>
            )}
          </div>
        );
      })}
    </dl>
  );
}

/** `entropy` is known for a generated password only. */
export function Meter({ kind, judged, entropy }: Props & { entropy?: number }): ReactNode {
  const { meter } = useCommon().t.check;
  const verdict = judged && isAnalysed(judged.verdict) ? judged.verdict : null;
  return (
    <div className="meter">
      <StrengthBars kind={kind} judged={judged} />
      <GuessTimes kind={kind} judged={judged} />
      {(verdict ?? kind === 'account') && (
        <Disclosure summary={meter.details} look="link">
          <p className="hint">
            {verdict && `${meter.bits(verdict.bits)} `}
            {entropy !== undefined && `${meter.drawn(entropy)} `}
            {kind === 'account' && meter.method}
          </p>
        </Disclosure>
      )}
    </div>
  );
}
