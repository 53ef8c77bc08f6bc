import { useEffect, type ReactNode } from 'react';
import type { EduroamStep, WifiTask } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { ChooseStep } from '../guide/choose-step';
import { ConfirmStep } from '../guide/confirm-step';
import { PortalStep } from '../guide/portal-step';
import { ComputerTask } from './computer-task';
import { ConnectStep } from './connect-step';
import { DeviceTask } from './device-task';
import { DistinctStep } from './distinct-step';
import { NotWithheld } from './kept-password';
import { FilePreview } from './network-file';
import { StartPage } from './start-page';

const PAGES: Record<EduroamStep | WifiTask, ReactNode> = {
  choose: <EduroamChooseStep />,
  distinct: <DistinctStep />,
  portal: <PortalStep guide="eduroam" />,
  confirm: <ConfirmStep guide="eduroam" />,
  connect: <ConnectStep />,
  computer: <ComputerTask />,
  device: <DeviceTask />,
};

export function EduroamScreen(): ReactNode {
  const { eduroam, wifi } = useApp();
  const page = eduroam.step ?? wifi.task;
  useEffect(() => {
    void bridge.ask('wifi:look', { quietly: false });
    // The person may be back from the system's own Wi-Fi settings.
    const lookAgain = (): void => void bridge.ask('wifi:look', { quietly: true });
    window.addEventListener('focus', lookAgain);
    return () => window.removeEventListener('focus', lookAgain);
  }, []);

  return (
    <>
      {page ? PAGES[page] : <StartPage />}
      {wifi.opened?.ok && <FilePreview network={wifi.opened.value} />}
    </>
  );
}

function EduroamChooseStep(): ReactNode {
  const { t } = useCommon();
  const { tooAlike } = useApp().eduroam;
  return (
    <ChooseStep guide="eduroam">
      <Status>
        {tooAlike && <Note>{t.eduroam.tooAlike}</Note>}
        <NotWithheld />
      </Status>
    </ChooseStep>
  );
}
