import type { ReactNode } from 'react';
import { KeychainNote, Note } from '../../components/note';
import { useApp, useCommon } from '../../context';

/** Names each comparison with what is stored that could not be made. */
export function ComparisonNotes(): ReactNode {
  const { t, details } = useCommon();
  const texts = t.change.history;
  const { history, eduroamFault } = useApp().change;
  const unread = [
    { lead: texts.unchecked, fault: history.result === 'fault' ? history.fault : null },
    { lead: t.change.eduroamUnread, fault: eduroamFault },
    { lead: t.faults.detailsUnread, fault: details.fault },
  ].filter(({ fault }) => fault);
  // A locked keychain fails all three, and its cause is then given once.
  const faults = [...new Set(unread.map(({ fault }) => fault))];

  return (
    <>
      {history.result === 'not-same' && <Note>{texts.stepsUnchecked}</Note>}
      {(history.result === 'paused' || history.result === 'missing') && (
        <Note tone="warning">
          <strong>{texts.unchecked}</strong>{' '}
          {history.result === 'paused' ? texts.paused(history.minutesLeft) : texts.missing}
        </Note>
      )}
      {faults.map((fault) => {
        const leads = unread.filter((one) => one.fault === fault).map(({ lead }) => lead);
        return <KeychainNote key={fault} lead={leads.join(' ')} fault={fault} />;
      })}
    </>
  );
}
