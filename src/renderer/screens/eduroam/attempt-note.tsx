import { useEffect, useRef, type ReactNode } from 'react';
import type { Attempt } from '../../../shared/eduroam';
import type { WifiFault } from '../../../shared/wifi';
import { KeychainNote, Note, type Tone } from '../../components/note';
import { useCommon } from '../../context';

/** After these the app does not know, or knows that something did change. */
const MAY_HAVE_CHANGED: WifiFault[] = ['no-answer', 'not-restored', 'added-without-password'];

export function AttemptNote({ attempt }: { attempt: Attempt }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const note = element.current;
    // Success takes away the fields, and with them the focus.
    if (document.activeElement === document.body) {
      note?.closest('form')?.querySelector<HTMLElement>('[type=submit]')?.focus();
    }
    note?.scrollIntoView({ block: 'nearest' });
  }, [attempt.phase]);
  return (
    <div ref={element}>
      <Words attempt={attempt} />
    </div>
  );
}

function Words({ attempt }: { attempt: Attempt }): ReactNode {
  const { connect: texts, eduroam, wifi } = useCommon().t;
  const note = (tone: Tone, lead: string, ...rest: string[]): ReactNode => (
    <Note tone={tone}>
      <strong>{lead}</strong> {rest.join(' ')}
    </Note>
  );
  switch (attempt.phase) {
    case 'saving':
    case 'connecting':
      return <Note>{texts[attempt.phase]}</Note>;
    case 'no-password':
      return <KeychainNote lead={eduroam.kept.unread} fault={attempt.fault} />;
    case 'wrong-length':
      return note('bad', texts.unchanged, texts.wrongLength);
    case 'not-saved': {
      const lead = MAY_HAVE_CHANGED.includes(attempt.fault) ? texts.unfinished : texts.unchanged;
      return note('bad', lead, wifi.faults[attempt.fault]);
    }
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
