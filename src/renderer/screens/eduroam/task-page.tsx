import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WifiTask } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { useCommon } from '../../context';

export const closeTask = (): void => void bridge.ask('wifi:task', { task: null });

export function TaskPage({ task, children }: { task: WifiTask; children: ReactNode }): ReactNode {
  const { t } = useCommon();
  const wayBack = (
    <Button look="quiet" icon={ArrowLeft} onClick={closeTask}>
      {t.common.back}
    </Button>
  );
  return (
    <Page title={t.eduroam.tasks[task].heading} above={wayBack}>
      {children}
    </Page>
  );
}
