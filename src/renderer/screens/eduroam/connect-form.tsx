import type { ReactNode } from 'react';
import type { WifiPlan } from '../../../shared/wifi';
import { checkUsername } from '../../../shared/wifi-username';
import { Choice } from '../../components/choice';
import { TextField } from '../../components/fields';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { AttemptNote } from './attempt-note';
import { ComputerState, Reasons } from './computer-state';
import { NetworkSource } from './network-file';
import type { Connecting } from './use-connecting';

interface Props {
  form: Connecting;
  /** Asks for the password. */
  children?: ReactNode;
}

/** Says what the main button will change and asks for the login, or says why it cannot. */
export function ConnectForm({ form, children }: Props): ReactNode {
  const { connect: texts } = useCommon().t;
  const { plan, plans, username, attempt, isDone } = form;
  const checked = plan && checkUsername(username, plan.username);
  const identity = checked?.ok ? checked.value.identity : username.trim();
  const isCompleted = identity !== username.trim();
  return (
    <>
      {plan && plans.length > 1 && (
        <Choice
          legend={texts.which}
          options={plans.map(({ profile, name }) => ({ value: profile, label: name }))}
          value={plan.profile}
          onChange={form.choosePlan}
        />
      )}
      {plan && !isDone && (
        <>
          <WhatChanges plan={plan} />
          <TextField
            label={texts.username}
            hint={isCompleted ? texts.logsInAs(identity) : texts.usernameHint}
            problem={form.lacksUsername && texts.usernameMissing}
            spellCheck={false}
            value={username}
            onChange={(event) => form.setUsername(event.target.value)}
          />
          {children}
        </>
      )}
      <Status>
        {attempt && <AttemptNote attempt={attempt} />}
        {!plan && !attempt && <Obstacle />}
        {isDone && plans.length > 1 && <Note>{texts.others}</Note>}
      </Status>
    </>
  );
}

function WhatChanges({ plan }: { plan: WifiPlan }): ReactNode {
  const { connect: texts } = useCommon().t;
  const { wifi, system } = useApp();
  const { action, name, staysUnsafe, needsAdministrator } = plan;
  const profile = wifi.computer?.report.profiles.find(({ id }) => id === plan.profile);
  const servers = plan.serverNames.join(', ');
  return (
    <>
      {staysUnsafe && (
        <Note tone="warning">
          <strong>{texts.unsafe}</strong>
          {profile && <Reasons profile={profile} />}
          <p>{wifi.network && system === 'windows' ? texts.replaceIt : texts.getSettings}</p>
        </Note>
      )}
      <p className="path">
        {texts.will[action](name, servers)} {system === 'linux' && texts.triesOnce}{' '}
        {needsAdministrator && texts.administrator}
      </p>
      {action !== 'password' && <NetworkSource />}
    </>
  );
}

function Obstacle(): ReactNode {
  const { wifi: texts } = useCommon().t;
  const { computer } = useApp().wifi;
  const fault = computer?.plans.ok === false ? computer.plans.fault : null;
  // The state says these best, and the steps below ask for the settings.
  if (!fault || fault === 'managed' || fault === 'no-settings') return <ComputerState />;
  return <Note>{texts.faults[fault]}</Note>;
}
