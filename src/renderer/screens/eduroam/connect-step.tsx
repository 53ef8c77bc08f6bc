import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Checkbox } from '../../components/choice';
import { Disclosure } from '../../components/disclosure';
import { KeychainNote, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';
import { ConnectForm } from './connect-form';
import { OtherDevice } from './device-task';
import { Fallback } from './fallback';
import { useConnecting } from './use-connecting';

export function ConnectStep(): ReactNode {
  const { t, policy } = useCommon();
  const { keep } = t.eduroam;
  const { eduroam, settings } = useApp();
  const form = useConnecting(eduroam.password?.id ?? null);
  const [wantsKept, setWantsKept] = useState(settings.remembered.includes('eduroam'));
  const remember = policy.allowRemembering && wantsKept;
  const finish = (): void => void send('eduroam', { type: 'finish', remember });

  return (
    <StepPage
      guide="eduroam"
      title={t.eduroam.connect}
      nextLabel={form.label ?? t.guide.finish}
      onNext={form.label ? () => form.connect('guide') : finish}
      otherAction={form.label && <Button onClick={finish}>{t.guide.finish}</Button>}
      footnote={remember ? undefined : keep.forgets}
    >
      <NewPassword guide="eduroam" />
      {policy.allowRemembering && (
        <Checkbox label={keep.label} checked={wantsKept} onChange={setWantsKept} />
      )}
      <Status>
        <KeychainNote lead={keep.notSaved} fault={eduroam.keychainFault} />
      </Status>
      <div className="rows">
        <Disclosure summary={t.eduroam.otherDevices}>
          <OtherDevice firstOccasion="changed" />
        </Disclosure>
      </div>
      <h2>{t.eduroam.thisComputer}</h2>
      <ConnectForm form={form} />
      <Fallback form={form} />
    </StepPage>
  );
}
