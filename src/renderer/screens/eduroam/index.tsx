import { Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EduroamStep } from '../../../shared/eduroam';
import { Button } from '../../components/button';
import { Note } from '../../components/note';
import { Page } from '../../components/page';
import { Passages, Steps } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { ChooseStep } from '../guide/choose-step';
import { ConfirmStep } from '../guide/confirm-step';
import { NewPassword } from '../guide/new-password';
import { PortalStep } from '../guide/portal-step';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';
import { DeviceSteps } from './device-steps';
import { DistinctStep } from './distinct-step';
import { KeepStep } from './keep-step';
import { RecallPage } from './recall-page';

const PAGES: Record<EduroamStep, ReactNode> = {
  why: <WhyStep />,
  choose: <ChooseStep guide="eduroam" />,
  distinct: <DistinctStep />,
  portal: <PortalStep guide="eduroam" />,
  confirm: <ConfirmStep guide="eduroam" />,
  devices: <DevicesStep />,
  keep: <KeepStep />,
  recall: <RecallPage />,
};

export function EduroamScreen(): ReactNode {
  const { step } = useApp().eduroam;
  return step ? PAGES[step] : <StartPage />;
}

function StartPage(): ReactNode {
  const { t, policy } = useCommon();
  const isSaved = useApp().settings.remembered.includes('eduroam') && policy.allowRemembering;
  return (
    <Page title={t.eduroam.title}>
      <p>{t.eduroam.intro}</p>
      <Steps steps={t.eduroam.overview} />
      <div className="actions">
        <Button look="primary" onClick={() => void send('eduroam', { type: 'start' })}>
          {t.guide.start}
        </Button>
      </div>
      {isSaved && (
        <Note tone="good">
          <p>{t.eduroam.hasSaved}</p>
          <Button icon={Smartphone} onClick={() => void send('eduroam', { type: 'recall' })}>
            {t.eduroam.showSaved}
          </Button>
        </Note>
      )}
    </Page>
  );
}

function WhyStep(): ReactNode {
  const { why } = useCommon().t.eduroam;
  return (
    <StepPage guide="eduroam" title={why.title}>
      <Passages passages={why.reasons} />
    </StepPage>
  );
}

function DevicesStep(): ReactNode {
  const { t } = useCommon();
  return (
    <StepPage guide="eduroam" title={t.eduroam.devices}>
      <NewPassword guide="eduroam" />
      <DeviceSteps />
    </StepPage>
  );
}
