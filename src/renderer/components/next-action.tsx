import { ArrowRight, Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Request } from '../../shared/ipc';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { Button } from './button';

interface Props {
  request: Request<'check:use'>;
  /** Given while the person has not seen the password, which the guide would have them practise. */
  showFirst?: () => void;
}

/** Takes a password that passes into its guide. One button does both steps, so it keeps the focus. */
export function NextAction({ request, showFirst }: Props): ReactNode {
  const { t } = useCommon();
  const openGuide = (): void => void bridge.ask('check:use', request);
  return (
    <Button variant="primary" icon={showFirst ? Eye : ArrowRight} onClick={showFirst ?? openGuide}>
      {showFirst ? t.guide.showPassword : t.generate.use}
    </Button>
  );
}
