import type { ReactNode } from 'react';
import { takesSettingsFile } from '../../../../shared/eduroam';
import { hasEduroamPassword } from '../../../../shared/policy-rules';
import type { AuditedProfile, WifiPlan, WifiReport } from '../../../../shared/wifi';
import { Button } from '../../../components/button';
import { LinkButton } from '../../../components/link-button';
import { useApp, useCommon } from '../../../context';
import { OpenWifiSettings } from '../device-page';
import { TaskPage } from '../task-page';
import { ProfileVerdict } from './state';

interface Props {
  profile: AuditedProfile;
  plan: WifiPlan;
  report: WifiReport;
  goOn: () => void;
  getSettings: () => void;
}

/** What is wrong with a profile, and the best way that there is to put it right. */
export function VerdictPage({ profile, plan, report, goOn, getSettings }: Props): ReactNode {
  const { t, policy } = useCommon();
  const { unsafe } = t.connect;
  const { network } = useApp().wifi;
  const remedy = (): [string | null, ReactNode] => {
    const primary = (label: string, onClick: () => void): ReactNode => (
      <Button variant="primary" onClick={onClick}>
        {label}
      </Button>
    );
    if (plan.action === 'repair') return [null, primary(t.common.next, goOn)];
    if (network && !report.canRepair) {
      return [unsafe.replaceIt, <OpenWifiSettings variant="primary" />];
    }
    if (takesSettingsFile(policy))
      return [unsafe.getSettings, primary(unsafe.makeSafe, getSettings)];
    return [unsafe.askIt, <LinkButton id="helpdesk" variant="primary" />];
  };
  const [advice, action] = remedy();
  const actions = (
    <>
      {action}
      {plan.action !== 'repair' && hasEduroamPassword(policy) && (
        <Button onClick={goOn}>{unsafe.anyway}</Button>
      )}
    </>
  );
  return (
    <TaskPage title={t.eduroam.list.targets.computer} actions={actions}>
      <ProfileVerdict profile={profile} />
      {advice && <p>{advice}</p>}
    </TaskPage>
  );
}
