import { CircleCheck, KeyRound, Laptop, Monitor, Smartphone, Tablet } from 'lucide-react';
import type { ReactNode } from 'react';
import { TARGETS } from '../../../shared/eduroam';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { Button } from '../../components/button';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Status } from '../../components/note';
import { Page } from '../../components/page';
import { SecretCard } from '../../components/secret-card';
import { useApp, useCommon } from '../../context';
import { GuidePage } from '../guide/guide-page';
import { ComputerState } from './computer/state';
import { sendToGuide, showPage, startGuide, useEduroamGuide, useListOccasion } from './errand';
import { KeepChoice } from './keep-choice';

const ICONS = { computer: Laptop, iphone: Tablet, android: Smartphone, other: Monitor };

/** For someone who has an eduroam password already. */
export function DeviceListPage(): ReactNode {
  const { t, policy } = useCommon();
  const { list } = t.eduroam;
  const { go } = useApp();
  const occasion = useListOccasion();
  const finish = async (): Promise<void> => {
    await sendToGuide({ type: 'finish', isConfirmed: false });
    go('home');
  };
  return (
    <Page title={occasion ? list.titles[occasion] : list.title}>
      <Status>
        <ComputerState />
      </Status>
      <Devices />
      <div className="actions">
        {occasion && <AllDone onClick={() => void finish()} />}
        {hasEduroamPassword(policy) && (
          <Button icon={KeyRound} onClick={() => startGuide('changed')}>
            {list.newPassword}
          </Button>
        )}
      </div>
    </Page>
  );
}

/** The guide's last step, while it holds the password that the portal has accepted. */
export function DevicesStep(): ReactNode {
  const { t, policy } = useCommon();
  const { list, finish: question } = t.eduroam;
  const { eduroam, settings, go } = useApp();
  const { password, occasion, isAskingToFinish } = eduroam;

  const finish = async (isConfirmed: boolean): Promise<void> => {
    if (await sendToGuide({ type: 'finish', isConfirmed })) go('home');
  };
  const postpone = async (): Promise<void> => {
    await sendToGuide({ type: 'postpone' });
    go('home');
  };
  const actions = (
    <>
      <AllDone onClick={() => void finish(false)} />
      <Button onClick={() => void postpone()}>{list.later}</Button>
    </>
  );

  return (
    <GuidePage
      guide={useEduroamGuide()}
      title={list.titles[occasion ?? 'changed']}
      actions={actions}
      // Back undoes a mistaken confirmation at the portal step, so it is offered only until a
      // device is done.
      hasBack={!settings.eduroamDevices?.done.length}
      hasCancel={false}
    >
      <Devices />
      {password && <SecretCard label={t.guide.newPassword} secret={password} />}
      <KeepChoice isAllowed={policy.allowRemembering} />
      {isAskingToFinish && (
        <ConfirmDialog
          title={question.title}
          text={question.text}
          safeLabel={question.stay}
          riskyLabel={question.leave}
          onSafe={() => void sendToGuide({ type: 'stay' })}
          onRisky={() => void finish(true)}
        />
      )}
    </GuidePage>
  );
}

/** Until a device is done, the thing to do next is to choose one. */
function AllDone({ onClick }: { onClick: () => void }): ReactNode {
  const { list } = useCommon().t.eduroam;
  const hasBegun = Boolean(useApp().settings.eduroamDevices?.done.length);
  return (
    <Button variant={hasBegun ? 'primary' : 'plain'} onClick={onClick}>
      {list.allDone}
    </Button>
  );
}

function Devices(): ReactNode {
  const { list } = useCommon().t.eduroam;
  const done = useApp().settings.eduroamDevices?.done ?? [];
  return (
    <ul className="list devices">
      {TARGETS.map((target) => {
        const Icon = ICONS[target];
        return (
          <li key={target}>
            <button type="button" className="option topic" onClick={() => showPage(target)}>
              <Icon />
              <strong>{list.targets[target]}</strong>{' '}
              {done.includes(target) && (
                <span className="device-done">
                  <CircleCheck />
                  {list.done}
                </span>
              )}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
