import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '../../components/button';
import { Choice, optionsFrom } from '../../components/choice';
import { PasswordField } from '../../components/password-field';
import { useApp, useCommon } from '../../context';
import { ConnectForm } from './connect-form';
import { Fallback } from './fallback';
import { KeptPassword, useIsKept } from './kept-password';
import { closeTask, TaskPage } from './task-page';
import { useConnecting } from './use-connecting';

export function ComputerTask(): ReactNode {
  const { t } = useCommon();
  const { computer } = useApp().wifi;
  const form = useConnecting(null);
  const { plan, isDone, isBusy } = form;
  const isKept = useIsKept();
  const [source, setSource] = useState<'kept' | 'typed'>('kept');
  const [typed, setTyped] = useState('');
  if (isDone && typed) setTyped('');
  const usesKept = isKept && source === 'kept';

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (isDone) closeTask();
    else form.connect(usesKept ? 'kept' : { typed });
  };

  return (
    <TaskPage task="computer">
      <form className="stack roomy" onSubmit={submit}>
        <ConnectForm form={form}>
          {isKept && (
            <Choice
              legend={t.connect.whichPassword}
              options={optionsFrom(['kept', 'typed'] as const, t.connect.sources)}
              value={source}
              onChange={setSource}
            />
          )}
          {!usesKept && (
            <PasswordField label={t.check.field.eduroam} value={typed} onChange={setTyped} />
          )}
        </ConnectForm>
        <Fallback form={form} />
        {computer && (!plan || form.hasFailed) && <KeptPassword />}
        {(plan ?? isDone) && (
          <div className="step-foot">
            <div className="actions">
              <Button look="primary" type="submit" aria-disabled={isBusy}>
                {form.label ?? t.guide.finish}
              </Button>
            </div>
          </div>
        )}
      </form>
    </TaskPage>
  );
}
