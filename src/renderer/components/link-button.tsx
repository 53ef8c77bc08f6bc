import { Copy, ExternalLink } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { hostOf, type LinkId } from '../../shared/links';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { Button } from './button';
import { HelpdeskContact } from './helpdesk-contact';
import { Note, Status } from './note';

/** Opens one of the policy's addresses in the person's own browser. */
export function LinkButton({ id, variant }: { id: LinkId; variant?: 'primary' }): ReactNode {
  const { t, policy } = useCommon();
  const address = policy.addresses[id];
  const [result, setResult] = useState<'opened' | 'failed' | 'copied' | 'notCopied' | null>(null);

  const open = async (): Promise<void> => {
    setResult(null);
    setResult((await bridge.ask('link:open', { id })) ? 'opened' : 'failed');
  };
  const copy = async (): Promise<void> => {
    setResult((await bridge.ask('link:copy', { id })) ? 'copied' : 'notCopied');
  };

  return (
    <div className="link-button">
      <Button variant={variant} icon={ExternalLink} onClick={() => void open()}>
        {id === 'helpdesk' ? t.help.helpdesk : t.common.open(hostOf(address))}
      </Button>
      {id === 'helpdesk' && <HelpdeskContact />}
      <Status>
        {result === 'opened' && <p className="hint">{t.common.opened}</p>}
        {result && result !== 'opened' && (
          <Note tone="warning">
            <p>{t.common.noBrowser(address)}</p>
            <Button icon={Copy} onClick={() => void copy()}>
              {t.common.copyAddress}
            </Button>
            {result === 'copied' && <p>{t.common.addressCopied}</p>}
            {result === 'notCopied' && <p>{t.common.notCopied}</p>}
          </Note>
        )}
      </Status>
    </div>
  );
}
