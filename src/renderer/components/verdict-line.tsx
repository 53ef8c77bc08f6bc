import { useEffect, useState, type ReactNode } from 'react';
import { mainFinding } from '../../shared/fix';
import { describeFinding, goodVerdict } from '../../shared/messages/findings';
import type { Advice } from '../../shared/messages/types';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { Note, TONE_ICONS, type Tone } from './note';

const PAUSE_MS = 900;

/** An icon, a statement in bold, and advice. */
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

interface Props {
  judged: Judged | null;
  /** No small change would make it pass, and the advice says so first. */
  isBeyondFixing?: boolean;
  /** Takes the place of the good verdict. */
  warning?: Advice;
}

/** One sentence, and what to do about it. Neither quotes the password. */
export function VerdictLine({ judged, isBeyondFixing, warning }: Props): ReactNode {
  const { t, policy, language } = useCommon();

  function describe({ verdict, kind }: Judged): Advice & { tone: Tone } {
    const finding = mainFinding(verdict.findings);
    if (!finding && warning) return { tone: 'warning', ...warning };
    if (!finding)
      return { tone: 'good', problem: goodVerdict(language), advice: t.check.portalDecides };
    const context = { kind, length: verdict.length, policy };
    const { problem, advice } = describeFinding(finding, context, language);
    return {
      tone: 'bad',
      problem,
      advice: isBeyondFixing ? `${t.check.fix.cannot} ${advice}` : advice,
    };
  }

  const outcome = judged && describe(judged);
  return (
    <>
      <div className="verdict">
        {outcome ? <Outcome {...outcome} /> : <p className="hint">{t.check.staysHere}</p>}
      </div>
      <SpokenAfterPause
        text={outcome ? `${outcome.problem} ${outcome.advice}` : ''}
        typed={judged?.verdict.length}
      />
    </>
  );
}

/** Shown only for a password that passes: one that fails has a more pressing fault. */
export function DeadKeysNote({ judged }: { judged: Judged | null }): ReactNode {
  const { t } = useCommon();
  if (!judged?.verdict.ok || !judged.verdict.cautions.includes('dead-keys')) return null;
  return <Note tone="warning">{t.check.deadKeys}</Note>;
}

/** A key press interrupts a screen reader, so the verdict is announced once the typing has stopped. */
function SpokenAfterPause({ text, typed }: { text: string; typed?: number }): ReactNode {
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
