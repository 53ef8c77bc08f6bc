import type { ReactNode } from 'react';
import type { KeepStatus } from '../../../shared/eduroam';
import type { Messages } from '../../../shared/messages';
import { mayHaveChanged } from '../../../shared/result';
import { Checkbox } from '../../components/choice';
import { KeychainNote, Status, Working } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useOptimisticSetting } from '../../hooks/use-optimistic-setting';
import { sendToGuide } from './errand';

/** Saves or removes at once, so that a failure is seen while the password is still here. */
export function KeepChoice({ isAllowed }: { isAllowed: boolean }): ReactNode {
  const { t } = useCommon();
  const { keep } = useApp().eduroam;
  const [isWanted, setWanted] = useOptimisticSetting(
    keep.phase === 'saving' || keep.phase === 'kept',
    (isWanted) => sendToGuide({ type: 'keep', isWanted }),
  );
  return (
    <>
      {isAllowed && (
        <Checkbox label={t.eduroam.keep.label} checked={isWanted} onChange={setWanted} />
      )}
      {!isWanted && <p className="hint">{t.eduroam.keep.forgets}</p>}
      <Status>
        {(keep.phase === 'saving' || keep.phase === 'removing') && <Working />}
        {'fault' in keep && <KeychainNote lead={keepFailure(keep, t)} fault={keep.fault} />}
      </Status>
    </>
  );
}

export function keepFailure(
  { phase, fault }: Extract<KeepStatus, { fault: unknown }>,
  { eduroam: { keep } }: Messages,
): string {
  if (phase === 'not-removed') return keep.notRemoved;
  return mayHaveChanged(fault) ? keep.maybeSaved : keep.notSaved;
}
