import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { takesSettingsFile } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { FileFault, OpenFileButton } from './settings-file';

/** The exact question for the helpdesk, and a way to open its answer. */
export function AskForSettings(): ReactNode {
  const { t, policy } = useCommon();
  const { network: texts } = t;
  const hasFault = useApp().wifi.opened?.ok === false;
  const [isCopied, setCopied] = useState<boolean | null>(null);
  const copy = (): void => void bridge.ask('wifi:copy-question').then(setCopied);
  return (
    <>
      {!hasFault && <p data-announce>{texts.ask}</p>}
      <blockquote className="report">{texts.question}</blockquote>
      <div className="actions">
        <Button variant="primary" icon={Copy} onClick={copy}>
          {texts.copy}
        </Button>
        <LinkButton id="helpdesk" />
        {takesSettingsFile(policy) && <OpenFileButton />}
      </div>
      <Status>
        {isCopied !== null && <p className="hint">{isCopied ? texts.copied : texts.notCopied}</p>}
        <FileFault />
      </Status>
    </>
  );
}
