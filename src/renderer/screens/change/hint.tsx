import { Eye, EyeOff, SpellCheck } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useId, type ReactNode } from 'react';
import { charactersOf } from '../../../shared/spelling';
import type { Span } from '../../../shared/span';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Status } from '../../components/note';
import { Spelling } from '../../components/spelling';
import { TintedText } from '../../components/tinted-text';
import { useCommon } from '../../context';
import { useAsyncResult } from '../../hooks/use-async-result';
import { useReveal } from '../../hooks/use-reveal';

interface Props {
  passwordId: number;
  span: Span;
  weak: Partial<Span>[];
  /** The person has asked for hints, so this one shows by itself. */
  showsItself: boolean;
  onWant: (isWanted: boolean) => void;
  /**
   * A hint that has timed out is shown again only when this count rises, as the person may have
   * left.
   */
  keystrokes: number;
}

/** The characters that a round asks for. A screen reader is given them only when spelt out. */
export function Hint(props: Props): ReactNode {
  const { passwordId: id, span, weak, showsItself, onWant, keystrokes } = props;
  const { secret, change } = useCommon().t;
  const texts = change.practise.hint;
  const labelId = useId();
  const [reveal, setReveal] = useReveal();
  const isShown = reveal !== 'masked';
  const read = useCallback(() => bridge.ask('secret:read', { id }), [id]);
  const password = useAsyncResult(isShown ? read : null);
  const text = password && charactersOf(password).slice(span.start, span.end).join('');
  const length = span.end - span.start;

  const show = useEffectEvent(() => {
    if (!isShown) setReveal('shown');
  });
  useEffect(() => {
    if (showsItself) show();
  }, [showsItself, keystrokes]);

  const toggle = (): void => {
    setReveal(isShown ? 'masked' : 'shown');
    onWant(!isShown);
  };
  const spell = (): void => setReveal(reveal === 'spelt' ? 'masked' : 'spelt');

  return (
    <div className="secret-card round-hint" role="group" aria-labelledby={labelId}>
      <span id={labelId} className="label">
        {texts.label}
      </span>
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
      </div>
    </div>
  );
}
