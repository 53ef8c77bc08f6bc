import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { KeychainNote, Working } from '../../components/note';
import { useCommon } from '../../context';
import { useChangeGuide } from './use-change-guide';

/** Says so if a fingerprint could not be saved or taken back. */
export function FingerprintNote(): ReactNode {
  const { t } = useCommon();
  const { view, send } = useChangeGuide();
  const { fingerprint, step, wantsFingerprint } = view;
  if (fingerprint.status === 'working') return <Working />;
  if (!('fault' in fingerprint)) return null;
  if (step !== 'devices' && fingerprint.status !== 'not-removed') return null;
  return (
    <KeychainNote lead={t.change.fingerprint[fingerprint.status]} fault={fingerprint.fault}>
      {step === 'devices' && (
        <Button onClick={() => void send({ type: 'fingerprint', isWanted: wantsFingerprint })}>
          {t.common.tryAgain}
        </Button>
      )}
    </KeychainNote>
  );
}
