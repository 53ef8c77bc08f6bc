import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';

export function TopicPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { t } = useCommon();
  const { go } = useApp();
  const wayBack = (
    <Button variant="quiet" icon={ArrowLeft} onClick={() => go('help')}>
      {t.help.all}
    </Button>
  );
  return (
    <Page title={title} above={wayBack}>
      {children}
    </Page>
  );
}
