import { Copy, Eye, EyeOff, RefreshCw, SpellCheck } from 'lucide-react';
import { useCallback, useId, useState, type ReactNode } from 'react';
import type { SecretRef } from '../../shared/guides';
import type { Stretch } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useAnswer } from '../hooks/use-answer';
import { useReveal } from '../hooks/use-reveal';
import { Button } from './button';
import { Spelling } from './spelling';
import { TintedText } from './tinted-text';

interface Props {
  label: string;
  secret: SecretRef;
  weak?: Stretch[];
  canCopy?: boolean;
  onAnother?: () => void;
}

/** A password that main holds. Its text is in this window only while it is revealed. */
export function SecretCard({ label, secret, weak, canCopy = true, onAnother }: Props): ReactNode {
  const { t } = useCommon();
  const labelId = useId();
  const { id, length } = secret;
  const [firstId] = useState(id);
  const [reveal, setReveal] = useReveal();
  const read = useCallback(() => bridge.ask('secret:read', { id }), [id]);
  const isShown = reveal !== 'masked';
  const text = useAnswer(isShown ? read : null);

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
          <TintedText text={text} weak={weak} />
        </p>
      )}
      <div className="actions">
        <Button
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
        {id !== firstId && <span key={id}>{t.secret.drawn}</span>}
      </p>
    </div>
  );
}
