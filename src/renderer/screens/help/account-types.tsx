import { useState, type ReactNode, type SubmitEvent } from 'react';
import { localDay, readDay } from '../../../shared/dates';
import { ACCOUNT_TYPES } from '../../../shared/settings';
import { Button } from '../../components/button';
import { Choice } from '../../components/choice';
import { TextField } from '../../components/fields';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { usePreference } from '../../hooks/use-preference';
import { TopicPage } from './topic-page';

export function AccountTypes(): ReactNode {
  const { help } = useCommon().t;
  const { types } = help.account;
  const [accountType, setAccountType] = usePreference('accountType');
  return (
    <TopicPage title={help.topics.account.heading}>
      <Choice
        legend={help.account.legend}
        look="list"
        options={ACCOUNT_TYPES.map((value) => ({
          value,
          label: types[value].heading,
          hint: types[value].text,
        }))}
        value={accountType}
        onChange={setAccountType}
      />
      {accountType === 'administrator' && <LastChange />}
      <p>{help.account.always}</p>
    </TopicPage>
  );
}

function LastChange(): ReactNode {
  const { help, common } = useCommon().t;
  const { expiry } = useApp();
  const [lastChange, setLastChange] = usePreference('lastChange');
  const [day, setDay] = useState(lastChange ?? '');
  const [isBad, setBad] = useState(false);

  const confirm = (event: SubmitEvent): void => {
    event.preventDefault();
    const given = readDay(day);
    const isGood = given !== null && given >= '1970' && given <= localDay(new Date());
    setBad(!isGood);
    if (isGood) setLastChange(given);
  };

  return (
    <form className="stack" onSubmit={confirm} noValidate>
      {/* A date field would follow the system's language, and not the app's. */}
      <TextField
        hint={help.account.dateHint}
        label={help.account.lastChange}
        problem={isBad && help.account.badDate}
        value={day}
        onChange={(event) => setDay(event.target.value)}
      />
      <div className="actions">
        <Button look="primary" type="submit">
          {help.account.confirmDate}
        </Button>
      </div>
      <Status>
        {expiry && <Note tone={expiry.soon ? 'warning' : 'good'}>{common.expiry(expiry)}</Note>}
      </Status>
    </form>
  );
}
