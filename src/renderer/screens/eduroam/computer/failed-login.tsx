import { useId, type ReactNode } from 'react';
import { takesSettingsFile } from '../../../../shared/eduroam';
import { hasEduroamPassword } from '../../../../shared/policy-rules';
import type { LoginCause } from '../../../../shared/wifi';
import { bridge } from '../../../bridge';
import { Button } from '../../../components/button';
import { useApp, useCommon } from '../../../context';
import { sendToGuide, sendToWifi, startGuide } from '../errand';
import { TaskPage } from '../task-page';

interface Props {
  identity: string;
  causes: LoginCause[];
  onDetour: (detour: 'settings' | 'verdict') => void;
}

type NextStep = [label: string, onClick: () => void];

const editLogin = (): void => void sendToWifi({ type: 'edit-login' });

/** The system does not say why a login failed, so this names what is still possible. */
export function FailedLogin({ identity, causes, onDetour }: Props): ReactNode {
  const { t, policy } = useCommon();
  const { failed } = t.connect;
  const hasNewPassword = useApp().eduroam.step === 'devices';
  const id = useId();

  const forPassword: NextStep[] = hasNewPassword
    ? [[failed.toPortal, () => void sendToGuide({ type: 'back' })]]
    : [[failed.retype, editLogin]];
  if (!hasNewPassword && hasEduroamPassword(policy)) {
    forPassword.push([failed.newPassword, () => startGuide('changed')]);
  }
  const forServer: NextStep = takesSettingsFile(policy)
    ? [failed.newSettings, () => onDetour('settings')]
    : [failed.askHelpdesk, () => void bridge.ask('link:open', { id: 'helpdesk' })];
  // A cause without a button says in its text what to wait for.
  const nextSteps: Partial<Record<LoginCause, NextStep[]>> = {
    profile: [[failed.seeWhy, () => onDetour('verdict')]],
    'next-root': [[failed.nextRoot, () => void sendToWifi({ type: 'try-next-root' })]],
    password: forPassword,
    username: [[failed.correct, editLogin]],
    server: [forServer],
  };
  const isFirstAButton = causes[0] !== undefined && causes[0] in nextSteps;
  const tryAgain = (
    <Button variant={isFirstAButton ? 'plain' : 'primary'} onClick={editLogin}>
      {t.common.tryAgain}
    </Button>
  );

  return (
    <TaskPage title={failed.title} actions={tryAgain}>
      <p data-announce>{failed.intro}</p>
      <ol className="steps causes">
        {causes.map((cause, rank) => (
          <li key={cause}>
            <p id={`${id}-${cause}`} className="path" data-announce={rank === 0 || undefined}>
              {failed.causes(identity)[cause]}
            </p>
            {nextSteps[cause]?.map(([label, onClick], index) => (
              <Button
                key={label}
                variant={rank === 0 && index === 0 ? 'primary' : 'plain'}
                aria-describedby={`${id}-${cause}`}
                onClick={onClick}
              >
                {label}
              </Button>
            ))}
          </li>
        ))}
      </ol>
    </TaskPage>
  );
}
