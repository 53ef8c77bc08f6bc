import { Trash } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Forgetting, KeychainFault } from '../../../shared/result';
import { RECORD_NAMES, type RecordName } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Caption } from '../../components/choice';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { KeychainNote, Note, Status, Working } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useAnswer } from '../../hooks/use-answer';

interface Result extends Forgetting {
  done: 'forgotten' | 'allForgotten';
}

const survey = async (): Promise<{ fault: KeychainFault | null }> => ({
  fault: await bridge.ask('stored:survey'),
});

function Outcome({ fault, left, done }: Result): ReactNode {
  const { stored } = useCommon().t.settings;
  if (!fault && left.length === 0) return <Note tone="good">{stored[done]}</Note>;
  return (
    <>
      <KeychainNote lead={stored.notRemoved} fault={fault} />
      {left.map((part) => (
        <Note key={part} tone="warning">
          {stored.left[part]}
        </Note>
      ))}
    </>
  );
}

export function StoredList({ onAllForgotten }: { onAllForgotten: () => void }): ReactNode {
  const { t } = useCommon();
  const { stored } = t.settings;
  const { settings, settingsPath, system } = useApp();
  const list = useRef<HTMLUListElement>(null);
  const surveyed = useAnswer(survey);
  const [isAsking, setAsking] = useState(false);
  const [result, setResult] = useState<Result | 'working' | null>(null);

  const whereIs = (record: RecordName): string => {
    if (settings.remembered.includes(record)) return stored.keychains[system];
    if (!surveyed) return stored.looking;
    return settings.unsure.includes(record) ? stored.unknown : stored.notStored;
  };
  const forget = async (record: RecordName): Promise<void> => {
    setResult('working');
    const fault = await bridge.ask('forget:one', { record });
    setResult({ fault, left: [], done: 'forgotten' });
    // The button that had the focus is gone.
    if (!fault) list.current?.focus();
  };
  const forgetAll = async (): Promise<void> => {
    setAsking(false);
    setResult('working');
    setResult({ ...(await bridge.ask('forget:all')), done: 'allForgotten' });
    onAllForgotten();
  };

  return (
    <>
      <p>{stored.never}</p>
      <ul className="rows stored" ref={list} tabIndex={-1}>
        {RECORD_NAMES.map((record) => {
          const name = stored.records[record];
          return (
            <li key={record}>
              <Caption label={name} hint={whereIs(record)} />
              {[...settings.remembered, ...settings.unsure].includes(record) && (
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
        {result === 'working' ? <Working /> : result && <Outcome {...result} />}
        {!result && settings.unsure.length > 0 && (
          <KeychainNote lead={stored.notSeen} fault={surveyed?.fault ?? null} />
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
