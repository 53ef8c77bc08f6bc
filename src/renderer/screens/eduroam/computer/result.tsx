import type { ReactNode } from 'react';
import type { Attempt } from '../../../../shared/eduroam';
import type { WifiFault } from '../../../../shared/wifi';
import { Button } from '../../../components/button';
import { Note, type Tone } from '../../../components/note';
import { useApp, useCommon } from '../../../context';
import { DoneButton, TaskPage } from '../task-page';
import { ProfileVerdict } from './state';

/** After these the app does not know, or knows that something did change. */
const MAY_HAVE_CHANGED: WifiFault[] = ['no-answer', 'not-restored', 'added-without-password'];

interface Props {
  attempt: Attempt;
  /** Null if the computer has no other profile to update. */
  onNextProfile: (() => void) | null;
}

/** The password is in place. A profile that is still not safe is said to be so. */
export function Result({ attempt, onNextProfile }: Props): ReactNode {
  const { t } = useCommon();
  const [worst] = useApp().wifi.computer?.report.profiles ?? [];
  const actions = (
    <>
      <DoneButton target="computer" />
      {onNextProfile && <Button onClick={onNextProfile}>{t.connect.nextProfile}</Button>}
    </>
  );
  return (
    <TaskPage title={t.eduroam.list.targets.computer} actions={actions}>
      <AttemptNote attempt={attempt} />
      {onNextProfile && <p data-announce>{t.connect.others}</p>}
      {worst && (!worst.ok || worst.cautions.length > 0) && <ProfileVerdict profile={worst} />}
    </TaskPage>
  );
}

/** Says only what is known: saved, confirmed and connected are three different things. */
export function AttemptNote({ attempt }: { attempt: Attempt }): ReactNode {
  const { connect: texts, wifi } = useCommon().t;
  const note = (tone: Tone, lead: string, ...rest: string[]): ReactNode => (
    <Note tone={tone}>
      <p data-announce>
        <strong>{lead}</strong> {rest.join(' ')}
      </p>
    </Note>
  );
  switch (attempt.phase) {
    case 'saving':
    case 'connecting':
      return <Note>{texts[attempt.phase]}</Note>;
    case 'refused':
      return note('bad', texts.unchanged, texts.passwordFaults[attempt.fault]);
    case 'not-saved': {
      const lead = MAY_HAVE_CHANGED.includes(attempt.fault) ? texts.unfinished : texts.unchanged;
      return note('bad', lead, wifi.faults[attempt.fault]);
    }
    case 'login-failed':
      return note('warning', texts.notConnected, wifi.faults['login-failed']);
    case 'saved': {
      const { connection } = attempt;
      const stored = texts.stored[attempt.stored];
      if (connection.ok && connection.value === 'connected') {
        return note('good', texts.connected, stored);
      }
      if (connection.ok || connection.fault === 'no-answer') {
        return note('info', texts.unconfirmed, stored, texts.lookYourself);
      }
      const fault = wifi.faults[connection.fault];
      return connection.fault === 'out-of-range'
        ? note('info', stored, fault, texts.untried)
        : note('warning', texts.notConnected, stored, fault);
    }
  }
}
