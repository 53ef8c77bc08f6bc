import { useEffect, useState, type ReactNode } from 'react';
import { describeFinding, goodVerdict } from '../../shared/messages/findings';
import type { Advice } from '../../shared/messages/types';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { TONE_ICONS, type Tone } from './note';

const PAUSE_MS = 900;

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

  const shown = outcome();
  return (
    <>
      <div className="verdict">
        <Outcome {...shown} />
      </div>
      <AfterPause
        text={judged ? `${shown.problem} ${shown.advice}` : ''}
        typed={judged?.verdict.length}
      />
    </>
  );
}

/** Each key cuts a screen reader short, so it is told only once the typing has stopped. */
function AfterPause({ text, typed }: { text: string; typed?: number }): ReactNode {
  const latest = `${String(typed)} ${text}`;
  const [settled, setSettled] = useState<string | null>(null);
  if (settled !== null && settled !== latest) setSettled(null);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(latest), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [latest]);

  return (
    <p role="status" className="unseen">
      {settled === latest && text}
    </p>
  );
}
