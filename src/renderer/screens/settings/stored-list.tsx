import { Trash } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import {
  isKeychainMissing,
  mayHaveChanged,
  type Forgetting,
  type KeychainFault,
} from '../../../shared/result';
import { hasEduroamPassword, hasHistory } from '../../../shared/policy-rules';
import { RECORD_NAMES, type RecordName } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Caption } from '../../components/choice';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { KeychainNote, Note, Status, Working } from '../../components/note';
import { useApp, useCommon } from '../../context';

interface Outcome extends Forgetting {
  done: 'forgotten' | 'allForgotten' | 'restForgotten';
}

/** With no fault, the settings' list of entries is what the keychain has just said. */
interface KeychainStatus {
  fault: KeychainFault | null;
}

const askKeychain = async (mayPrompt: boolean): Promise<KeychainStatus> => ({
  fault: await bridge.ask('stored:refresh', { mayPrompt }),
});

function OutcomeNotes({ fault, left, done }: Outcome): ReactNode {
  const { stored } = useCommon().t.settings;
  if (!fault && left.length === 0) return <Note tone="good">{stored[done]}</Note>;
  const lead = fault && mayHaveChanged(fault) ? stored.maybeRemoved : stored.notRemoved;
  return (
    <>
      <KeychainNote lead={lead} fault={fault} />
      {left.map((part) => (
        <Note key={part} tone="warning">
          {stored.left[part]}
        </Note>
      ))}
    </>
  );
}

export function StoredList({ onAllForgotten }: { onAllForgotten: () => void }): ReactNode {
  const { t, policy } = useCommon();
  const { stored } = t.settings;
  const { settings, settingsPath, system } = useApp();
  const list = useRef<HTMLUListElement>(null);
  const [keychain, setKeychain] = useState<KeychainStatus | null>(null);
  const [isAsking, setAsking] = useState(false);
  const [outcome, setOutcome] = useState<Outcome | 'working' | null>(null);
  useEffect(() => void askKeychain(false).then(setKeychain), []);

  const mayBeStored = [...settings.remembered, ...settings.unsure];
  const isUsed = {
    details: true,
    history: hasHistory(policy),
    eduroam: hasEduroamPassword(policy),
  };
  // A record from before the policy turned it off stays listed, so that it can be forgotten.
  const records = RECORD_NAMES.filter((record) => isUsed[record] || mayBeStored.includes(record));
  const whereIs = (record: RecordName): string => {
    if (settings.remembered.includes(record)) return stored.keychains[system];
    if (!keychain) return stored.looking;
    return keychain.fault || settings.unsure.includes(record) ? stored.unknown : stored.notStored;
  };
  const lookAgain = async (): Promise<void> => {
    setOutcome('working');
    // The button that has the focus goes away.
    list.current?.focus();
    setKeychain(await askKeychain(true));
    setOutcome(null);
  };
  const forget = async (record: RecordName): Promise<void> => {
    setOutcome('working');
    const fault = await bridge.ask('forget:one', { record });
    if (keychain?.fault) setKeychain(await askKeychain(false));
    setOutcome({ fault, left: [], done: 'forgotten' });
    if (!fault) list.current?.focus();
  };
  const forgetAll = async (): Promise<void> => {
    setAsking(false);
    setOutcome('working');
    const forgetting = await bridge.ask('forget:all');
    // A missing keychain is not a failure, but one that is merely not running may still hold
    // entries.
    const isUnseen = keychain?.fault && isKeychainMissing(keychain.fault);
    if (!forgetting.fault && !isUnseen) setKeychain({ fault: null });
    setOutcome({ ...forgetting, done: isUnseen ? 'restForgotten' : 'allForgotten' });
    onAllForgotten();
  };

  return (
    <>
      <p>{stored.never}</p>
      <ul className="rows stored" ref={list} tabIndex={-1}>
        {records.map((record) => {
          const name = stored.records[record];
          return (
            <li key={record}>
              <Caption label={name} hint={whereIs(record)} />
              {mayBeStored.includes(record) && (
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
        <li>
          <Caption label={stored.log} hint={stored.logPlace} />
        </li>
      </ul>
      <div className="actions">
        <Button variant="danger" icon={Trash} onClick={() => setAsking(true)}>
          {stored.forgetAll}
        </Button>
      </div>
      <Status>
        {outcome === 'working' ? <Working /> : outcome && <OutcomeNotes {...outcome} />}
        {!outcome && (
          <KeychainNote lead={stored.notSeen} fault={keychain?.fault ?? null}>
            <Button onClick={() => void lookAgain()}>{stored.lookAgain}</Button>
          </KeychainNote>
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
