import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Recalled } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { KeychainNote, Status, Working } from '../../components/note';
import { SecretCard } from '../../components/secret-card';
import { useApp, useCommon } from '../../context';

/** False also for one that may have been changed since it was saved. */
export function useIsKept(): boolean {
  const { allowRemembering } = useCommon().policy;
  const { remembered, outdated } = useApp().settings;
  return allowRemembering && remembered.includes('eduroam') && !outdated.includes('eduroam');
}

/** The keychain is asked on a click only, since it may prompt. */
export function KeptPassword(): ReactNode {
  const { kept } = useCommon().t.eduroam;
  const { remembered, outdated } = useApp().settings;
  const isKept = useIsKept();
  const [recalled, setRecalled] = useState<Recalled | 'asking' | null>(null);
  const recall = async (): Promise<void> => {
    setRecalled('asking');
    setRecalled(await bridge.ask('wifi:recall'));
  };

  if (remembered.includes('eduroam') && outdated.includes('eduroam')) {
    return <KeychainNote lead={kept.withheld} fault="outdated" />;
  }
  if (!isKept) return null;
  const answer = recalled === 'asking' ? null : recalled;
  if (answer?.ok) return <SecretCard label={kept.label} secret={answer.value} />;
  return (
    <>
      <div className="actions">
        <Button icon={KeyRound} onClick={() => void recall()}>
          {kept.fetch}
        </Button>
      </div>
      <Status>
        {recalled === 'asking' && <Working />}
        <KeychainNote lead={kept.unread} fault={answer?.fault ?? null} />
      </Status>
    </>
  );
}

/** Why the guide stopped ahead of the portal. */
export function NotWithheld(): ReactNode {
  const { kept } = useCommon().t.eduroam;
  const { keychainFault } = useApp().eduroam;
  return (
    <KeychainNote lead={kept.notWithheld} fault={keychainFault}>
      <p>{kept.goOn}</p>
    </KeychainNote>
  );
}
