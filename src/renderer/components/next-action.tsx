import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PasswordKind } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { Button } from './button';

interface Props {
  password: string;
  otherPassword?: string;
  kind: PasswordKind;
}

/** Takes a password that passes into its guide. */
export function NextAction(request: Props): ReactNode {
  const { t } = useCommon();
  return (
    <Button look="primary" icon={ArrowRight} onClick={() => void bridge.ask('check:use', request)}>
      {t.generate.use}
    </Button>
  );
}
