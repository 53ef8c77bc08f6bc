import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { Button } from '../../components/button';
import { KeychainNote, Status, Working } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { sendToWifi } from './errand';

/** Asks the keychain on a click only, since it may prompt. */
export function FetchKeptPassword({ onFetch }: { onFetch?: () => void }): ReactNode {
  const { t, policy } = useCommon();
  const { kept: texts } = t.eduroam;
  const { settings, wifi } = useApp();
  const { kept } = wifi;
  const mayExist = [...settings.remembered, ...settings.unsure].includes('eduroam');
  if (!policy.allowRemembering || !hasEduroamPassword(policy)) return null;
  // An earlier release marked it when a change reached the portal.
  if (mayExist && settings.outdated.includes('eduroam')) {
    return <p className="hint">{texts.outdated}</p>;
  }
  const fetch = (): void => {
    onFetch?.();
    void sendToWifi({ type: 'recall' });
  };
  return (
    <>
      {mayExist && (
        <div className="actions">
          <Button icon={KeyRound} onClick={fetch}>
            {texts.fetch}
          </Button>
        </div>
      )}
      <Status>
        {kept.phase === 'reading' && <Working />}
        {kept.phase === 'gone' && <p className="hint">{texts.gone}</p>}
        {kept.phase === 'failed' && <KeychainNote lead={texts.unread} fault={kept.fault} />}
      </Status>
    </>
  );
}
