import type { ReactNode } from 'react';
import { roughly, secondsToGuess, strengthOf, type Strength } from '../../shared/strength';
import type { PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { Disclosure } from './disclosure';

const REASSURING_SECONDS = 365 * 86_400;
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
      <strong>{strength ? meter.levels[strength] : '–'}</strong>
    </div>
  );
}

/** `entropy` is known for a generated password only. */
export function Meter({ kind, judged, entropy }: Props & { entropy?: number }): ReactNode {
  const { t, policy } = useCommon();
  const { meter } = t.check;
  const verdict = judged?.verdict;
  const timeToGuess = (attack: 'atLogin' | 'stolen'): string => {
    // One that is too long is not analysed, so it has no estimate.
    if (!verdict || verdict.findings.some(({ code }) => code === 'too-long')) return '–';
    const seconds = secondsToGuess(verdict.bits, policy.lockout)[attack];
    // "Millions of years" beside a failing password would call it strong.
    return verdict.ok || seconds < REASSURING_SECONDS ? meter.span(roughly(seconds)) : '–';
  };
  // Nobody has said whether the lockout covers eduroam.
  const attacks = kind === 'account' ? (['atLogin', 'stolen'] as const) : [];

  return (
    <div className="meter">
      <StrengthBars kind={kind} judged={judged} />
      {kind === 'eduroam' && <p className="hint">{meter.whyShort}</p>}
      {attacks.length > 0 && (
        <dl>
          {attacks.map((attack) => (
            <div key={attack}>
              <dt className="hint">{meter[attack]}</dt>
              <dd>{timeToGuess(attack)}</dd>
            </div>
          ))}
        </dl>
      )}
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
