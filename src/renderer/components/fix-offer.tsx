import { Check, Copy, Dices, Undo2, WandSparkles } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { FixChange } from '../../shared/fix';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { Button } from './button';

interface Props {
  offer: FixChange[] | 'fresh';
  variant: 'primary' | 'plain';
  onAccept: () => void;
}

/** The button that makes a failing password pass. */
export function FixOffer({ offer, variant, onAccept }: Props): ReactNode {
  const { fix } = useCommon().t.check;
  const isFresh = offer === 'fresh';
  return (
    <Button variant={variant} icon={isFresh ? Dices : WandSparkles} onClick={onAccept}>
      {isFresh ? fix.fresh : offer.includes('words') ? fix.addWords : fix.apply}
    </Button>
  );
}

export function UndoFix({ onUndo }: { onUndo: () => void }): ReactNode {
  const { fix } = useCommon().t.check;
  return (
    <Button variant="quiet" icon={Undo2} onClick={onUndo}>
      {fix.undo}
    </Button>
  );
}

/** The button shows the result of the copy itself, since the popup has no clipboard bar. */
export function CopyFixed({ password }: { password: string }): ReactNode {
  const { t } = useCommon();
  const [result, setResult] = useState<'copied' | 'notCopied' | null>(null);
  const copy = async (): Promise<void> =>
    setResult((await bridge.ask('fix:copy', { password })) ? 'copied' : 'notCopied');
  return (
    <Button
      variant="quiet"
      icon={result === 'copied' ? Check : Copy}
      onClick={() => void copy()}
      onBlur={() => setResult(null)}
    >
      {result ? t.check.fix[result] : t.secret.copy}
    </Button>
  );
}
