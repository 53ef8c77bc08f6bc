import { useState, type ReactNode } from 'react';
import { hasSucceeded, type WifiView } from '../../../../shared/eduroam';
import type { WifiFault, WifiReport } from '../../../../shared/wifi';
import { Note } from '../../../components/note';
import { useApp, useCommon } from '../../../context';
import { AskForSettings } from '../ask-for-settings';
import { DevicePage } from '../device-page';
import { sendToWifi } from '../errand';
import { DoneButton, TaskPage } from '../task-page';
import { FailedLogin } from './failed-login';
import { LoginForm } from './login-form';
import { Result } from './result';
import { ComputerState, ProfileVerdict } from './state';
import { useLoginFields } from './use-login-fields';
import { VerdictPage } from './verdict-page';

/** A page that the person has opened in place of the login form. */
type Detour = 'by-hand' | 'settings' | 'verdict' | null;

/** Chooses the page that fits this computer's audit and the latest login. */
export function ComputerPage({ report, plans }: NonNullable<WifiView['computer']>): ReactNode {
  const { t } = useCommon();
  const { attempt, network } = useApp().wifi;
  const choices = plans.ok ? plans.value : [];
  const fields = useLoginFields(choices);
  const { plan } = fields;
  const profile = report.profiles.find(({ id }) => id === plan?.profile);
  const [detour, setDetour] = useState<Detour>(null);
  const [isRiskTaken, setRiskTaken] = useState(false);
  const back = (): void => setDetour(null);

  // New settings end the detour that asked for them.
  const settingsKey = JSON.stringify(network);
  const [seenSettings, setSeenSettings] = useState(settingsKey);
  if (seenSettings !== settingsKey) {
    setSeenSettings(settingsKey);
    setDetour(null);
  }

  if (detour === 'settings') {
    return (
      <TaskPage title={t.connect.unsafe.makeSafe} onBack={back}>
        <AskForSettings />
      </TaskPage>
    );
  }
  if (attempt?.phase === 'login-failed' && detour !== 'verdict') {
    return <FailedLogin {...attempt} onDetour={setDetour} />;
  }
  if (attempt?.phase === 'saved' && hasSucceeded(attempt)) {
    const nextProfile = (): void => {
      fields.choosePlan(choices.find((other) => other !== plan)?.profile ?? '');
      void sendToWifi({ type: 'edit-login' });
    };
    return <Result attempt={attempt} onNextProfile={choices.length > 1 ? nextProfile : null} />;
  }
  if (report.profiles.length > 0 && report.profiles.every(({ login }) => login === 'certificate')) {
    return (
      <TaskPage title={t.eduroam.list.targets.computer} actions={<DoneButton target="computer" />}>
        <ComputerState />
        <p data-announce>{t.wifi.byCertificate}</p>
      </TaskPage>
    );
  }
  if (!plan || detour === 'by-hand') {
    const obstacle = !plans.ok && <Obstacle fault={plans.fault} report={report} />;
    return (
      <DevicePage
        target="computer"
        occasion={occasionOf(report)}
        obstacle={obstacle}
        onBack={plan ? back : undefined}
      />
    );
  }
  if (profile && (detour === 'verdict' || (plan.staysUnsafe && !isRiskTaken && !attempt))) {
    const goOn = (): void => {
      setRiskTaken(true);
      setDetour(null);
      void sendToWifi({ type: 'edit-login' });
    };
    const getSettings = (): void => setDetour('settings');
    return <VerdictPage {...{ profile, plan, report, goOn, getSettings }} />;
  }
  return (
    <LoginForm {...{ fields, plan, choices, profile }} onByHand={() => setDetour('by-hand')} />
  );
}

function occasionOf({ state }: WifiReport): 'first' | 'changed' | undefined {
  if (state === 'unknown') return undefined;
  return state === 'not-set-up' ? 'first' : 'changed';
}

function Obstacle({ fault, report }: { fault: WifiFault; report: WifiReport }): ReactNode {
  const { faults } = useCommon().t.wifi;
  const [worst] = report.profiles;
  // The steps speak of missing settings themselves, and on a Mac steps are the normal way.
  const isWorthSaying = fault !== 'no-settings' && fault !== 'unsupported';
  if (fault === 'managed') return <ComputerState />;
  if (worst?.verdict === 'unsafe') return <ProfileVerdict profile={worst} />;
  return isWorthSaying && <Note>{faults[fault]}</Note>;
}
