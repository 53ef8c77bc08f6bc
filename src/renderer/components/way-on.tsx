import { ArrowRight, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { Button } from './button';

interface Props {
  password: string;
  otherPassword?: string;
  judged: Judged | null;
}

/** What follows from a verdict: a password that passes, or the change to this one. */
export function WayOn({ password, otherPassword, judged }: Props): ReactNode {
  const { t } = useCommon();
  if (!judged) return null;
  const { kind, verdict } = judged;
  const suggest = (): void => void bridge.ask('check:suggest', { kind, otherPassword });
  const change = (): void => void bridge.ask('check:use', { password, kind, otherPassword });

  return (
    <div className="actions way-on">
      {verdict.ok ? (
        <Button look="primary" icon={ArrowRight} onClick={change}>
          {t.generate.use}
        </Button>
      ) : (
        <Button icon={Sparkles} onClick={suggest}>
          {t.check.suggest}
        </Button>
      )}
    </div>
  );
}
