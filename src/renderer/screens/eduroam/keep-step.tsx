import { useState, type ReactNode } from 'react';
import { Choice, optionsFrom } from '../../components/choice';
import { KeychainNote, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';

export function KeepStep(): ReactNode {
  const { t, policy } = useCommon();
  const { keep } = t.eduroam;
  const { eduroam, settings } = useApp();
  const [answer, setAnswer] = useState<'yes' | 'no'>(
    settings.remembered.includes('eduroam') ? 'yes' : 'no',
  );
  const remember = policy.allowRemembering && answer === 'yes';

  return (
    <StepPage
      guide="eduroam"
      title={keep.title}
      nextLabel={t.guide.finish}
      onNext={() => send('eduroam', { type: 'finish', remember })}
    >
      <p>{policy.allowRemembering ? keep.text : keep.forbidden}</p>
      {policy.allowRemembering && (
        <Choice
          legend={keep.title}
          hideLegend
          look="list"
          options={optionsFrom(['yes', 'no'] as const, keep)}
          value={answer}
          onChange={setAnswer}
        />
      )}
      <NewPassword guide="eduroam" />
      <Status>
        <KeychainNote lead={keep.notSaved} fault={eduroam.keychainFault} />
      </Status>
    </StepPage>
  );
}
