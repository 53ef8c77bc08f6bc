import { Trash } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { KeychainFault } from '../../../shared/outcome';
import { RECORD_NAMES, type RecordName } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Caption } from '../../components/choice';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { KeychainNote, Note, Status, Working } from '../../components/note';
import { useApp, useCommon } from '../../context';

type Result = { fault: KeychainFault | null; done: 'forgotten' | 'allForgotten' };

export function StoredList({ onAllForgotten }: { onAllForgotten: () => void }): ReactNode {
  const { t } = useCommon();
  const { stored } = t.settings;
  const { settings, settingsPath, system } = useApp();
  const list = useRef<HTMLUListElement>(null);
  const [isAsking, setAsking] = useState(false);
  const [result, setResult] = useState<Result | 'working' | null>(null);

  const forget = async (record: RecordName): Promise<void> => {
    setResult('working');
    const fault = await bridge.ask('forget:one', { record });
    setResult({ fault, done: 'forgotten' });
    // The button that had the focus is gone.
    if (!fault) list.current?.focus();
  };
  const forgetAll = async (): Promise<void> => {
    setAsking(false);
    setResult('working');
    setResult({ fault: await bridge.ask('forget:all'), done: 'allForgotten' });
    onAllForgotten();
  };

  return (
    <>
      <p>{stored.never}</p>
      <ul className="rows stored" ref={list} tabIndex={-1}>
        {RECORD_NAMES.map((record) => {
          const isKept = settings.remembered.includes(record);
          const name = stored.records[record];
          return (
            <li key={record}>
              <Caption label={name} hint={isKept ? stored.keychains[system] : stored.notStored} />
              {isKept && (
                <Button
                  aria-label={`${stored.forget}: ${name}`}
                  onClick={() => void forget(record)}
                >
                  {stored.forget}
                </Button>
              )}
            </li>
          );
        })}
        <li className="path">
          <Caption label={stored.file} hint={settingsPath} />
        </li>
      </ul>
      <div className="actions">
        <Button look="danger" icon={Trash} onClick={() => setAsking(true)}>
          {stored.forgetAll}
        </Button>
      </div>
      <Status>
        {result === 'working' ? (
          <Working />
        ) : result?.fault ? (
          <KeychainNote lead={stored.notRemoved} fault={result.fault} />
        ) : (
          result && <Note tone="good">{stored[result.done]}</Note>
        )}
      </Status>
      {isAsking && (
        <ConfirmDialog
          title={stored.confirmTitle}
          text={stored.confirmText}
          safeLabel={t.common.cancel}
          riskyLabel={stored.forgetAll}
          onSafe={() => setAsking(false)}
          onRisky={() => void forgetAll()}
        />
      )}
    </>
  );
}
