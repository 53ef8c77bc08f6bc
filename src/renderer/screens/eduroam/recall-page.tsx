import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { KeychainNote, Status, Working } from '../../components/note';
import { Page } from '../../components/page';
import { SecretCard } from '../../components/secret-card';
import { useApp, useCommon } from '../../context';
import { send } from '../guide/use-guide';
import { DeviceSteps } from './device-steps';

export function RecallPage(): ReactNode {
  const { t } = useCommon();
  const { recall } = t.eduroam;
  const { password, busy, keychainFault } = useApp().eduroam;
  return (
    <Page title={recall.title}>
      <Status>
        {busy && <Working />}
        <KeychainNote lead={recall.unread} fault={keychainFault}>
          <Button onClick={() => void send('eduroam', { type: 'recall' })}>
            {t.common.tryAgain}
          </Button>
        </KeychainNote>
      </Status>
      {password && <SecretCard label={recall.label} secret={password} />}
      <DeviceSteps />
      <div className="actions">
        <Button look="primary" onClick={() => void send('eduroam', { type: 'cancel' })}>
          {t.guide.finish}
        </Button>
      </div>
    </Page>
  );
}
