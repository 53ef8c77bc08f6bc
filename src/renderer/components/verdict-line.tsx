import type { ReactNode } from 'react';
import { describeFinding, goodVerdict } from '../../shared/messages/findings';
import type { Advice } from '../../shared/messages/types';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { TONE_ICONS, type Tone } from './note';

export function Outcome({ tone, problem, advice }: Advice & { tone: Tone }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`outcome ${tone}`}>
      <Icon />
      <p>
        <strong>{problem}</strong> <span>{advice}</span>
      </p>
    </div>
  );
}

/** One sentence, and what to do about it. Neither quotes the password. */
export function VerdictLine({ judged }: { judged: Judged | null }): ReactNode {
  const { t, policy, language } = useCommon();

  function outcome(): Advice & { tone: Tone } {
    if (!judged) return { tone: 'info', problem: t.check.waiting, advice: t.check.staysHere };
    const { verdict, kind } = judged;
    const [first] = verdict.findings;
    if (!first)
      return { tone: 'good', problem: goodVerdict(language), advice: t.check.portalDecides };
    return {
      tone: 'bad',
      ...describeFinding(first, { kind, length: verdict.length, policy }, language),
    };
  }

  return (
    <div role="status" className="verdict">
      <Outcome {...outcome()} />
    </div>
  );
}
