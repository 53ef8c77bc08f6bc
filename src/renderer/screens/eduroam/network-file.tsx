import { Copy, FolderOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { NetworkSummary } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { LinkButton } from '../../components/link-button';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { NetworkValues } from './network-values';

const file = (action: 'open' | 'use' | 'drop') => (): void =>
  void bridge.ask('wifi:file', { action });

/** With no settings: the exact question for the helpdesk, and a way to open its answer. */
export function AskForSettings(): ReactNode {
  const { t, policy } = useCommon();
  const { network: texts } = t;
  const { opened } = useApp().wifi;
  const [isCopied, setCopied] = useState<boolean | null>(null);
  return (
    <>
      <p>{texts.ask}</p>
      <blockquote className="question path">{texts.question}</blockquote>
      <div className="actions">
        <Button icon={Copy} onClick={() => void bridge.ask('wifi:copy-question').then(setCopied)}>
          {texts.copy}
        </Button>
        <LinkButton id="helpdesk" />
        {policy.wifi.allowed && (
          <Button icon={FolderOpen} onClick={file('open')}>
            {texts.file.open}
          </Button>
        )}
      </div>
      <Status>
        {isCopied !== null && <p className="hint">{isCopied ? texts.copied : texts.notCopied}</p>}
        {opened?.ok === false && (
          <Note tone="bad">
            <strong>{texts.file.unusable}</strong> {t.wifi.fileFaults[opened.fault]}
          </Note>
        )}
      </Status>
    </>
  );
}

/** The file is unsigned and decides who gets the password, so it is used only after a yes. */
export function FilePreview({ network }: { network: NetworkSummary }): ReactNode {
  const { t } = useCommon();
  const texts = t.network.file;
  return (
    <ConfirmDialog
      title={texts.title}
      text={texts.text}
      safeLabel={texts.decline}
      riskyLabel={network.isOwnRealm ? texts.use : texts.useAnyway}
      isRoutine={network.isOwnRealm}
      onSafe={file('drop')}
      onRisky={file('use')}
    >
      {!network.isOwnRealm && (
        <Note tone="warning">
          <strong>{texts.foreign}</strong> {texts.foreignWhy}
        </Note>
      )}
      <NetworkValues network={network} isPreview />
    </ConfirmDialog>
  );
}

export function NetworkSource(): ReactNode {
  const { file: texts } = useCommon().t.network;
  const { network } = useApp().wifi;
  if (network?.source !== 'file') return null;
  return (
    <div className="source">
      <p className={`path ${network.isOwnRealm ? 'hint' : 'problem'}`}>
        {texts.inUse(network.provider)} {!network.isOwnRealm && texts.foreign}
      </p>
      <Button look="quiet" onClick={file('drop')}>
        {texts.drop}
      </Button>
    </div>
  );
}
