import { ArrowRight, Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PasswordKind } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { Button } from './button';

interface Props {
  password: string;
  otherPassword?: string;
  kind: PasswordKind;
  passes: boolean;
}

/** What follows from a verdict: a password that passes, or the change to this one. */
export function NextAction({ password, otherPassword, kind, passes }: Props): ReactNode {
  const { t } = useCommon();
  const suggest = (): void => void bridge.ask('check:suggest', { kind, otherPassword });
  const change = (): void => void bridge.ask('check:use', { password, kind, otherPassword });

  return (
    <div className="actions next-action">
      {passes ? (
        <Button look="primary" icon={ArrowRight} onClick={change}>
          {t.generate.use}
        </Button>
      ) : (
        <Button icon={Dices} onClick={suggest}>
          {t.check.suggest}
        </Button>
      )}
    </div>
  );
}
