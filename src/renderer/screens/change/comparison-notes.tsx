import type { ReactNode } from 'react';
import { KeychainNote, Note } from '../../components/note';
import { useApp, useCommon } from '../../context';

/** How the comparisons with what is stored went. None that failed is passed over. */
export function ComparisonNotes(): ReactNode {
  const { t, details } = useCommon();
  const texts = t.change.history;
  const { history, keychainFault } = useApp().change;
  return (
    <>
      {history.result === 'new' && <Note tone="good">{texts.new}</Note>}
      {history.result === 'not-same' && (
        <Note>
          {texts.new} {texts.stepsUnchecked}
        </Note>
      )}
      {(history.result === 'paused' || history.result === 'missing') && (
        <Note tone="warning">
          <strong>{texts.unchecked}</strong>{' '}
          {history.result === 'paused' ? texts.paused(history.minutesLeft) : texts.missing}
        </Note>
      )}
      {history.result === 'fault' && <KeychainNote lead={texts.unchecked} fault={history.fault} />}
      <KeychainNote lead={t.change.eduroamUnread} fault={keychainFault} />
      <KeychainNote lead={t.faults.detailsUnread} fault={details.fault} />
    </>
  );
}
