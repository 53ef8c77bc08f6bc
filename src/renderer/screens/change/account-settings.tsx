import { useState, type ReactNode, type SubmitEvent } from 'react';
import { localDay, readDay } from '../../../shared/dates';
import { hasExpiry } from '../../../shared/policy-rules';
import { ACCOUNT_TYPES, accountOf, type AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Checkbox } from '../../components/choice';
import { TextField } from '../../components/fields';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { usePreference } from '../../hooks/use-preference';

/** For Settings: which accounts the person has, and an administrator's date. */
export function AccountSettings(): ReactNode {
  const { t, policy } = useCommon();
  const { legend, types, keepOne } = t.accounts;
  const [named, setNamed] = usePreference('accountTypes');
  const [wasLastOne, setLastOne] = useState(false);

  const toggle = (type: AccountType, isNamed: boolean): void => {
    const next = ACCOUNT_TYPES.filter((one) => (one === type ? isNamed : named.includes(one)));
    setLastOne(next.length === 0);
    if (next.length > 0) setNamed(next);
  };

  return (
    <>
      <fieldset>
        <legend className="label">{legend}</legend>
        <div className="list">
          {ACCOUNT_TYPES.map((type) => (
            <Checkbox
              key={type}
              label={types[type].heading}
              hint={types[type].text}
              checked={named.includes(type)}
              onChange={(isNamed) => toggle(type, isNamed)}
            />
          ))}
        </div>
      </fieldset>
      <Status>{wasLastOne && <Note>{keepOne}</Note>}</Status>
      {named.includes('administrator') && hasExpiry(policy) && <AdministratorDate />}
    </>
  );
}

function AdministratorDate(): ReactNode {
  const { accounts, common } = useCommon().t;
  const { expiry, settings } = useApp();
  const [typed, setTyped] = useState(accountOf(settings, 'administrator').lastChange ?? '');
  const [isBad, setBad] = useState(false);

  const confirm = (event: SubmitEvent): void => {
    event.preventDefault();
    const day = readDay(typed);
    const isGood = day !== null && day >= '1970' && day <= localDay(new Date());
    setBad(!isGood);
    if (isGood)
      void bridge.ask('account:update', { account: 'administrator', changes: { lastChange: day } });
  };

  return (
    <form className="stack" onSubmit={confirm} noValidate>
      {/* A date field would follow the system's language, and not the app's. */}
      <TextField
        hint={accounts.dateHint}
        label={accounts.lastChange}
        problem={isBad && accounts.badDate}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <div className="actions">
        <Button type="submit">{accounts.confirmDate}</Button>
      </div>
      <Status>
        {expiry && <Note tone={expiry.soon ? 'warning' : 'good'}>{common.expiry(expiry)}</Note>}
      </Status>
    </form>
  );
}
