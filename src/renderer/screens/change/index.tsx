import type { ReactNode } from 'react';
import type { ChangeStep } from '../../../shared/guides';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { Steps } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { ChooseStep } from '../guide/choose-step';
import { ConfirmStep } from '../guide/confirm-step';
import { DroppedNote } from '../guide/dropped-note';
import { PortalStep } from '../guide/portal-step';
import { send } from '../guide/use-guide';
import { ChecklistStep } from './checklist-step';
import { FingerprintNote } from './fingerprint-note';
import { LastTryNote } from './last-try-note';
import { MemoryPage } from './memory-page';
import { PractiseStep } from './practise-step';

const PAGES: Record<ChangeStep, ReactNode> = {
  choose: (
    <ChooseStep guide="change">
      <FingerprintNote />
    </ChooseStep>
  ),
  practise: <PractiseStep />,
  portal: <PortalStep guide="change" />,
  confirm: <ConfirmStep guide="change" />,
  checklist: <ChecklistStep />,
};

export function ChangeScreen(): ReactNode {
  const { step, memory } = useApp().change;
  if (memory.isOpen) return <MemoryPage />;
  return step ? PAGES[step] : <StartPage />;
}

function StartPage(): ReactNode {
  const { t } = useCommon();
  const { change, go } = useApp();
  const { held, hasHistory } = change.memory;
  return (
    <Page title={t.change.title}>
      <DroppedNote guide="change" />
      <LastTryNote />
      <p>{t.change.intro}</p>
      <Steps steps={t.change.overview} />
      <p>{t.change.needCurrent}</p>
      <div className="actions">
        <Button look="primary" onClick={() => void send('change', { type: 'start' })}>
          {t.guide.start}
        </Button>
        <Button onClick={() => go('help', 'forgot')}>{t.change.forgot}</Button>
        {hasHistory && !held && (
          <Button onClick={() => void bridge.ask('memory', { type: 'open' })}>
            {t.change.memory.test}
          </Button>
        )}
      </div>
    </Page>
  );
}
