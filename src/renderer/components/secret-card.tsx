import { Copy, Eye, EyeOff, RefreshCw, SpellCheck } from 'lucide-react';
import { useCallback, useId, useRef, useState, type ReactNode } from 'react';
import type { SecretRef } from '../../shared/guides';
import type { Span } from '../../shared/span';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useAsyncResult } from '../hooks/use-async-result';
import { useReveal, type RevealControl } from '../hooks/use-reveal';
import { Button } from './button';
import { Spelling } from './spelling';
import { SwappableWords } from './swappable-words';
import { TintedText } from './tinted-text';

interface Props {
  label: string;
  secret: SecretRef;
  weak?: Partial<Span>[];
  canCopy?: boolean;
  /** From `useReveal`, for a page that steers the reveal itself. */
  control?: RevealControl;
  onAnother?: () => void;
  /** For a generated passphrase. `position` counts its words from 0. */
  onSwap?: (position: number) => void;
}

/** A password that main holds. Its text is in this window only while it is revealed. */
export function SecretCard(props: Props): ReactNode {
  const { label, secret, weak, canCopy = true, onAnother, onSwap } = props;
  const { t } = useCommon();
  const labelId = useId();
  const { id, length } = secret;
  const ownControl = useReveal();
  const [reveal, setReveal] = props.control ?? ownControl;
  const read = useCallback(() => bridge.ask('secret:read', { id }), [id]);
  const isShown = reveal !== 'masked';
  const text = useAsyncResult(isShown ? read : null);
  const showButton = useRef<HTMLButtonElement>(null);
  const focusShow = useCallback(() => showButton.current?.focus(), []);
  const [swapped, setSwapped] = useState<{ position: number; from: number } | null>(null);
  const [change, setChange] = useState<{ id: number; news: string | null }>({ id, news: null });
  if (change.id !== id) {
    const wasSwap = swapped?.from === change.id;
    setChange({ id, news: wasSwap ? t.secret.swap.done(swapped.position + 1) : t.secret.drawn });
  }

  const swap = (position: number): void => {
    setSwapped({ position, from: id });
    onSwap?.(position);
  };

  return (
    <div className="secret-card" role="group" aria-labelledby={labelId}>
      <div className="field-head">
        <span id={labelId} className="label">
          {label}
        </span>
        <span className="hint">{t.secret.length(length)}</span>
      </div>
      {text === null ? (
        <p className="secret masked mono" role="img" aria-label={t.secret.hidden(length)}>
          {'•'.repeat(length)}
        </p>
      ) : reveal === 'spelt' ? (
        <Spelling text={text} />
      ) : (
        <p className="secret mono" data-secret>
          {onSwap ? (
            <SwappableWords text={text} weak={weak} onSwap={swap} onFocusLost={focusShow} />
          ) : (
            <TintedText text={text} weak={weak} />
          )}
        </p>
      )}
      {onSwap && reveal !== 'spelt' && (
        <p className="hint">{isShown ? t.secret.swap.how : t.secret.swap.showFirst}</p>
      )}
      <div className="actions">
        <Button
          ref={showButton}
          icon={isShown ? EyeOff : Eye}
          onClick={() => setReveal(isShown ? 'masked' : 'shown')}
        >
          {isShown ? t.secret.hide : t.secret.show}
        </Button>
        {canCopy && (
          <Button icon={Copy} onClick={() => void bridge.ask('secret:copy', { id })}>
            {t.secret.copy}
          </Button>
        )}
        <Button
          icon={SpellCheck}
          aria-pressed={reveal === 'spelt'}
          onClick={() => setReveal(reveal === 'spelt' ? 'shown' : 'spelt')}
        >
          {t.secret.spell}
        </Button>
        {onAnother && (
          <Button icon={RefreshCw} onClick={onAnother}>
            {t.secret.another}
          </Button>
        )}
      </div>
      <p role="status" className="unseen">
        <span key={id}>{change.news}</span>
      </p>
    </div>
  );
}
