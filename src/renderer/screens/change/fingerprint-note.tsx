import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { KeychainNote, Note } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { send } from '../guide/use-guide';

/** What became of the fingerprint. Before the checklist, only one that was left behind is news. */
export function FingerprintNote(): ReactNode {
  const { t } = useCommon();
  const { fingerprint, step } = useApp().change;
  if (fingerprint.status === 'none') return null;
  const text = t.change.fingerprint[fingerprint.status];
  if (fingerprint.status === 'not-removed') {
    return <KeychainNote lead={text} fault={fingerprint.fault} />;
  }
  if (step !== 'checklist') return null;
  if (fingerprint.status === 'saved') return <Note tone="good">{text}</Note>;
  return (
    <KeychainNote lead={text} fault={fingerprint.fault}>
      <Button onClick={() => void send('change', { type: 'accepted', remember: true })}>
        {t.common.tryAgain}
      </Button>
    </KeychainNote>
  );
}
