import type { ReactNode } from 'react';
import { canKeepFingerprints, deviceTasks } from '../../../shared/change';
import type { DeviceTask } from '../../../shared/guides';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { accountOf, type AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Checkbox } from '../../components/choice';
import { Status } from '../../components/note';
import { Page } from '../../components/page';
import { SecretCard } from '../../components/secret-card';
import { useApp, useCommon } from '../../context';
import { useOptimisticSetting } from '../../hooks/use-optimistic-setting';
import { useReveal } from '../../hooks/use-reveal';
import { GuidePage } from '../guide/guide-page';
import { FingerprintNote } from './fingerprint-note';
import { useChangeGuide } from './use-change-guide';

interface Props {
  account: AccountType;
}

/** The guide's last step. What is left unticked stays on Home. */
export function DevicesStep({ account }: Props): ReactNode {
  const { t, policy } = useCommon();
  const guide = useChangeGuide();
  const { view, send } = guide;
  const [wantsFingerprint, setWanted] = useOptimisticSetting(view.wantsFingerprint, (isWanted) =>
    send({ type: 'fingerprint', isWanted }),
  );
  const finish = (
    <Button variant="primary" onClick={() => void send({ type: 'finish' })}>
      {t.guide.finish}
    </Button>
  );

  return (
    <GuidePage guide={guide} title={t.change.devices.title} actions={finish} hasCancel={false}>
      <DeviceList account={account} />
      {canKeepFingerprints(policy) && (
        <Checkbox
          label={t.change.remember.heading}
          hint={t.change.remember.text}
          checked={wantsFingerprint}
          onChange={setWanted}
        />
      )}
      <Status>
        <FingerprintNote />
      </Status>
    </GuidePage>
  );
}

/** The same list, from Home, on any later day. */
export function DevicesPage({ account }: Props): ReactNode {
  const { t } = useCommon();
  const { go } = useApp();
  return (
    <Page title={t.change.devices.title}>
      <DeviceList account={account} />
      <div className="actions">
        <Button variant="primary" onClick={() => go('home')}>
          {t.guide.finish}
        </Button>
      </div>
    </Page>
  );
}

function DeviceList({ account }: Props): ReactNode {
  const { t, policy } = useCommon();
  const texts = t.change.devices;
  const hints: Partial<Record<DeviceTask, string>> = texts.hints;
  const { settings, change } = useApp();
  const [left, setLeft] = useOptimisticSetting(
    accountOf(settings, account).devicesLeft,
    (devicesLeft) => bridge.ask('account:update', { account, changes: { devicesLeft } }),
  );
  // The password is typed into other programs here.
  const control = useReveal({ staysOnBlur: true });
  const held = change.held.find((one) => one.account === account)?.password;
  const password = change.account === account ? change.password : held;
  const tasks = deviceTasks(account, policy);
  const tick = (task: DeviceTask, isDone: boolean): void =>
    setLeft(tasks.filter((one) => (one === task ? !isDone : left.includes(one))));

  return (
    <>
      <p data-announce>
        {texts.why} {hasEduroamPassword(policy) && texts.leaveEduroam}
      </p>
      <div className="list checklist">
        {tasks.map((task) => (
          <Checkbox
            key={task}
            label={texts.tasks[task]}
            hint={hints[task]}
            checked={!left.includes(task)}
            onChange={(isDone) => tick(task, isDone)}
          />
        ))}
      </div>
      {password && <SecretCard label={t.guide.newPassword} secret={password} control={control} />}
    </>
  );
}
