import { useState, type ReactNode } from 'react';
import { isUnderWay } from '../../../../shared/eduroam';
import type { ConnectRequest } from '../../../../shared/ipc';
import { hasEduroamPassword, lengthsOverlap } from '../../../../shared/policy-rules';
import type { AuditedProfile, WifiPlan } from '../../../../shared/wifi';
import { checkUsername } from '../../../../shared/wifi-username';
import { bridge } from '../../../bridge';
import { Button } from '../../../components/button';
import { Choice } from '../../../components/choice';
import { Note, Status } from '../../../components/note';
import { PasswordField } from '../../../components/password-field';
import { useApp, useCommon } from '../../../context';
import { FetchKeptPassword } from '../kept-password';
import { FileFault, NetworkSource } from '../settings-file';
import { TaskPage } from '../task-page';
import { AttemptNote } from './result';
import { ProfileVerdict } from './state';
import type { LoginFields } from './use-login-fields';
import { UsernameField } from './username-field';

interface Props {
  fields: LoginFields;
  plan: WifiPlan;
  choices: WifiPlan[];
  /** Absent when the plan is to add one. */
  profile?: AuditedProfile;
  onByHand: () => void;
}

/** Says what the main button will change, and asks for the login. */
export function LoginForm({ fields, plan, choices, profile, onByHand }: Props): ReactNode {
  const { t } = useCommon();
  const { connect: texts } = t;
  const { eduroam, wifi } = useApp();
  const { attempt, kept } = wifi;
  const [wasSubmitted, setSubmitted] = useState(false);
  const [prefersKept, setPrefersKept] = useState(true);
  const isBusy = isUnderWay(attempt);

  const usesKept = kept.phase === 'read' && prefersKept;
  const held = eduroam.password ? 'new' : usesKept ? 'kept' : null;
  const password: ConnectRequest['password'] = held ?? {
    typed: fields.password,
    account: fields.account || undefined,
  };
  const lacksPassword = !held && fields.password === '';

  const submit = (): void => {
    setSubmitted(true);
    const { username } = fields;
    if (isBusy || lacksPassword || !checkUsername(username, plan.username).ok) return;
    fields.pinPlan();
    void bridge.ask('wifi:connect', { plan, username, password });
  };
  const actions = (
    <>
      <Button variant="primary" type="submit" aria-disabled={isBusy}>
        {texts.buttons[plan.staysUnsafe ? 'anyway' : plan.action]}
      </Button>
      {attempt?.phase === 'not-saved' && <Button onClick={onByHand}>{texts.byHand}</Button>}
    </>
  );

  return (
    <TaskPage title={t.eduroam.list.targets.computer} actions={actions} onSubmit={submit}>
      {choices.length > 1 && (
        <Choice
          legend={texts.which}
          hideLegend
          options={choices.map(({ profile, name }) => ({ value: profile, label: name }))}
          value={plan.profile}
          onChange={fields.choosePlan}
        />
      )}
      {profile && !profile.ok && !attempt && (
        <ProfileVerdict profile={profile} isBrief={plan.staysUnsafe} />
      )}
      <p className="path" data-announce>
        {texts.will[plan.action](plan.name, plan.serverNames.join(', '))}{' '}
        {plan.needsAdministrator && texts.administrator}
      </p>
      {plan.action !== 'password' && <NetworkSource />}
      <UsernameField fields={fields} plan={plan} showsFaults={wasSubmitted} />
      {!held && <TypedPassword fields={fields} />}
      {!held && <FetchKeptPassword onFetch={() => setPrefersKept(true)} />}
      {held === 'kept' && kept.phase === 'read' && (
        <div className="source">
          <strong id="kept-label">{t.eduroam.kept.label(kept.savedAt)}</strong>
          <Button
            variant="quiet"
            // It takes the place of the button that fetched the password.
            autoFocus
            aria-describedby="kept-label"
            onClick={() => setPrefersKept(false)}
          >
            {texts.typeInstead}
          </Button>
        </div>
      )}
      <Status>
        {wasSubmitted && lacksPassword && <Note tone="bad">{texts.passwordMissing}</Note>}
        {attempt && <AttemptNote attempt={attempt} />}
        <FileFault />
      </Status>
    </TaskPage>
  );
}

function TypedPassword({ fields }: { fields: LoginFields }): ReactNode {
  const { t, policy } = useCommon();
  const { connect: texts } = t;
  return (
    <>
      <PasswordField
        label={texts.password}
        value={fields.password}
        onChange={(password) => fields.type({ password })}
      />
      {!hasEduroamPassword(policy) && <p data-announce>{texts.storesAccountPassword}</p>}
      {hasEduroamPassword(policy) && lengthsOverlap(policy) && (
        <PasswordField
          label={texts.compareWith}
          value={fields.account}
          onChange={(account) => fields.type({ account })}
        />
      )}
    </>
  );
}
