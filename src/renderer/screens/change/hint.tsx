import { Eye, EyeOff, SpellCheck } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useId, type ReactNode } from 'react';
import type { LessonView } from '../../../shared/guides';
import type { Span } from '../../../shared/span';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Status } from '../../components/note';
import { Spelling } from '../../components/spelling';
import { TintedText } from '../../components/tinted-text';
import { useCommon } from '../../context';
import { useAnswer } from '../../hooks/use-answer';
import { useReveal } from '../../hooks/use-reveal';

interface Props {
  lesson: LessonView;
  weak: Partial<Span>[];
  /** The person has asked for hints, so this one may come by itself. */
  isWanted: boolean;
  onWanted: (isWanted: boolean) => void;
  /** The wait starts again at each key, so the hint comes only to someone who is stuck. */
  keystrokes: number;
}

/** One round's hint. A screen reader is given it only when it is spelt out. */
export function Hint({ lesson, weak, isWanted, onWanted, keystrokes }: Props): ReactNode {
  const { secret, change } = useCommon().t;
  const { hint: texts } = change.practise;
  const { hintAfter, round, rounds } = lesson;
  const { id, length } = lesson.hint;
  const labelId = useId();
  const [reveal, setReveal] = useReveal();
  const isShown = reveal !== 'masked';
  const read = useCallback(() => bridge.ask('secret:read', { id }), [id]);
  const text = useAnswer(isShown ? read : null);

  // Once a reveal has timed out, only a key brings it back: the person may have left.
  const show = useEffectEvent(() => {
    if (!isShown) setReveal('shown');
  });
  useEffect(() => {
    if (!isWanted || hintAfter === null) return;
    const timer = setTimeout(show, hintAfter * 1000);
    return () => clearTimeout(timer);
  }, [isWanted, hintAfter, keystrokes]);

  const toggle = (): void => {
    setReveal(isShown ? 'masked' : 'shown');
    onWanted(!isShown);
  };
  const spell = (): void => setReveal(reveal === 'spelt' ? 'masked' : 'spelt');

  return (
    <div className="secret-card lesson" role="group" aria-labelledby={labelId}>
      <div className="field-head">
        <span id={labelId} className="label">
          {texts.label}
        </span>
        <span className="hint">{change.practise.round(round, rounds)}</span>
      </div>
      {text === null && (
        <p className="secret masked mono" role="img" aria-label={secret.hidden(length)}>
          {'•'.repeat(length)}
        </p>
      )}
      {text !== null && reveal === 'shown' && (
        <p className="secret mono" data-secret>
          <TintedText text={text} weak={weak} />
        </p>
      )}
      <Status>{text !== null && reveal === 'spelt' && <Spelling text={text} />}</Status>
      <div className="actions">
        <Button icon={isShown ? EyeOff : Eye} onClick={toggle}>
          {isShown ? texts.hide : texts.show}
        </Button>
        <Button icon={SpellCheck} aria-pressed={reveal === 'spelt'} onClick={spell}>
          {secret.spell}
        </Button>
        {!isShown && isWanted && hintAfter !== 0 && (
          <span className="hint">{hintAfter === null ? texts.never : texts.comes(hintAfter)}</span>
        )}
      </div>
    </div>
  );
}
