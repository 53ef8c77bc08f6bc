import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { KeychainNote, Note, Status } from '../../components/note';
import { PasswordField } from '../../components/password-field';
import { Outcome } from '../../components/verdict-line';
import { useApp, useCommon } from '../../context';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';

export function PractiseStep(): ReactNode {
  const { t } = useCommon();
  const { practise } = t.change;
  const { practice } = useApp().change;
  const [attempt, setAttempt] = useState('');
  const [feedback, setFeedback] = useState<'result' | 'no-paste' | null>(null);
  const result = feedback === 'result' ? practice : null;
  const slip = result && !result.correct ? result : null;
  const weak = slip ? [{ start: slip.position, end: slip.position + 1 }] : [];
  const isDone = practice?.correct === true && attempt === '';

  const test = async (): Promise<void> => {
    await send('change', { type: 'practise', text: attempt });
    setFeedback('result');
  };
  // An empty field invites another try, and lets Enter move on.
  if (result?.correct && attempt) setAttempt('');
  const type = (text: string): void => {
    setAttempt(text);
    setFeedback(null);
  };

  return (
    <StepPage
      guide="change"
      title={practise.title}
      nextLabel={isDone ? undefined : practise.test}
      onNext={isDone ? undefined : test}
      otherAction={
        !isDone && (
          <Button onClick={() => void send('change', { type: 'next' })}>{t.guide.skip}</Button>
        )
      }
    >
      <ComparisonNotes />
      <p>{practise.why}</p>
      <NewPassword guide="change" canCopy={false} weak={weak} />
      <PasswordField
        label={practise.field}
        value={attempt}
        onChange={type}
        weak={weak}
        onPasteRefused={() => setFeedback('no-paste')}
      />
      <Status>
        {feedback === 'no-paste' && <Note>{practise.noPaste}</Note>}
        {result?.correct && (
          <Outcome tone="good" problem={practise.correct} advice={practise.again} />
        )}
        {slip && (
          <Outcome
            tone="bad"
            problem={practise.slips(slip.position + 1)[slip.slip]}
            advice={attempt ? practise.where : ''}
          />
        )}
      </Status>
    </StepPage>
  );
}

/** How the comparisons with stored passwords went, on leaving the step before. */
function ComparisonNotes(): ReactNode {
  const { change } = useCommon().t;
  const { history, keychainFault } = useApp().change;
  return (
    <>
      {history.result === 'new' && <Note tone="good">{change.history.new}</Note>}
      {history.result === 'paused' && (
        <Note tone="warning">
          <strong>{change.history.unchecked}</strong> {change.history.paused(history.minutesLeft)}
        </Note>
      )}
      {history.result === 'fault' && (
        <KeychainNote lead={change.history.unchecked} fault={history.fault} />
      )}
      <KeychainNote lead={change.eduroamUnread} fault={keychainFault} />
    </>
  );
}
