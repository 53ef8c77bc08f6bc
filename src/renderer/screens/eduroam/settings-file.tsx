import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NetworkSummary } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { sendToWifi } from './errand';
import { Authorities, methodName, ownerOf, Values } from './values';

const openFile = (): void => void bridge.ask('wifi:open-file');

export function OpenFileButton(): ReactNode {
  const { file } = useCommon().t.network;
  return (
    <Button icon={FolderOpen} onClick={openFile}>
      {file.open}
    </Button>
  );
}

/** Why the file that was just opened cannot be used. */
export function FileFault(): ReactNode {
  const { fileFaults } = useCommon().t.wifi;
  const { opened } = useApp().wifi;
  return opened?.ok === false && <Note tone="bad">{fileFaults[opened.fault]}</Note>;
}

/**
 * The file is unsigned and decides which server gets the password, so it must be confirmed first.
 */
export function FilePreview({ network }: { network: NetworkSummary }): ReactNode {
  const { network: texts, wifi } = useCommon().t;
  const { file, values } = texts;
  const { isOwnRealm, otherNetworks } = network;
  return (
    <ConfirmDialog
      title={file.title}
      text={file.text}
      safeLabel={file.decline}
      riskyLabel={isOwnRealm ? file.use : file.useAnyway}
      isRoutine={isOwnRealm}
      onSafe={() => void sendToWifi({ type: 'decline-file' })}
      onRisky={() => void sendToWifi({ type: 'use-file' })}
    >
      {!isOwnRealm && <Note tone="warning">{texts.foreign(ownerOf(network))}</Note>}
      <Values
        rows={[
          [values.provider, network.provider],
          [values.method, methodName(network.method)],
          [values.realm, network.realm ?? values.none],
          [values.servers, network.serverNames.join(', ')],
          [values.authority, <Authorities network={network} />],
          [values.outerIdentity, network.outerIdentity],
        ]}
      />
      {otherNetworks.length > 0 && (
        <p className="path">{wifi.otherNetworks(otherNetworks.join(', '))}</p>
      )}
    </ConfirmDialog>
  );
}

/** Whose settings are in use, unless they are IT's own. */
export function NetworkSource(): ReactNode {
  const texts = useCommon().t.network;
  const { network } = useApp().wifi;
  if (!network || network.source === 'policy') return null;
  const { source, isOwnRealm } = network;
  const say = isOwnRealm ? texts.from[source] : texts.foreign;
  const drop = (): void => {
    void sendToWifi({ type: 'drop-file' });
    // The button that has the focus is about to go.
    document.querySelector('h1')?.focus();
  };
  const line = (
    <div className="source">
      <p className={isOwnRealm ? 'path hint' : 'path'} data-announce>
        {say(ownerOf(network))}
      </p>
      {source === 'file' && (
        <Button variant="quiet" onClick={drop}>
          {texts.file.drop}
        </Button>
      )}
      {source === 'computer' && !isOwnRealm && (
        <Button variant="quiet" onClick={openFile}>
          {texts.file.open}
        </Button>
      )}
    </div>
  );
  return isOwnRealm ? line : <Note tone="warning">{line}</Note>;
}
