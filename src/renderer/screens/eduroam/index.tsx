import { useEffect, type ReactNode } from 'react';
import type { EduroamStep } from '../../../shared/eduroam';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { bridge } from '../../bridge';
import { Note } from '../../components/note';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';
import { ComputerPage } from './computer';
import { DeviceListPage, DevicesStep } from './device-list';
import { DevicePage } from './device-page';
import { ChooseStep, DistinctStep, PortalStep, SettingsStep } from './guide-steps';
import { OccasionStep, QuestionPage } from './question';
import { FilePreview } from './settings-file';

const STEPS: Record<EduroamStep, ReactNode> = {
  choose: <ChooseStep />,
  distinct: <DistinctStep />,
  occasion: <OccasionStep />,
  settings: <SettingsStep />,
  portal: <PortalStep />,
  devices: <DevicesStep />,
};

export function EduroamScreen(): ReactNode {
  const { opened } = useApp().wifi;
  useEffect(() => {
    const refresh = (): void => void bridge.ask('wifi:refresh');
    refresh();
    // The person may be back from the system's own Wi-Fi settings.
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, []);

  return (
    <>
      <CurrentPage />
      {opened?.ok && <FilePreview network={opened.value} />}
    </>
  );
}

function CurrentPage(): ReactNode {
  const { t, policy } = useCommon();
  const { eduroam, wifi, settings } = useApp();
  const { step } = eduroam;
  const { page, computer } = wifi;
  const target = page === 'list' ? null : page;

  if (step && (step !== 'devices' || !target)) return STEPS[step];
  if (!computer) {
    return (
      <Page title={t.eduroam.title}>
        <Note>{t.wifi.looking}</Note>
      </Page>
    );
  }
  if (target === 'computer') return <ComputerPage {...computer} />;
  if (target) return <DevicePage key={target} target={target} />;
  const hasPassword =
    page === 'list' || wifi.isReturning || settings.eduroamDevices || !hasEduroamPassword(policy);
  return hasPassword ? <DeviceListPage /> : <QuestionPage />;
}
