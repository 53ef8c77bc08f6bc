import { Siren } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { useCommon } from '../../context';
import { useChangeGuide } from './use-change-guide';

/** Leads straight to the portal step, with a password ready. */
export function GivenAwayButton({ variant }: { variant?: 'primary' | 'quiet' }): ReactNode {
  const { t } = useCommon();
  const { start } = useChangeGuide();
  return (
    <Button variant={variant} icon={Siren} onClick={() => start('given-away')}>
      {t.help.givenAway.heading}
    </Button>
  );
}
