import { ArrowLeft } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import type { MemoryAnswer } from '../../../shared/guides';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { KeychainNote, Note, Status, Working } from '../../components/note';
import { Page } from '../../components/page';
import { PasswordField } from '../../components/password-field';
import { SecretCard } from '../../components/secret-card';
import { Outcome } from '../../components/verdict-line';
import { useApp, useCommon } from '../../context';
import { SlipOutcome, spansOf } from './slip';

/** One more try soon after the change, or a test against the fingerprint on any later day. */
export function MemoryPage(): ReactNode {
  const { t } = useCommon();
  const { memory: texts, practise } = t.change;
  const { change, go } = useApp();
  const { held, busy } = change.memory;
  const [attempt, setAttempt] = useState('');
  const [wasPasted, setPasted] = useState(false);
  const answer = attempt === '' && !wasPasted ? change.memory.answer : null;
  const practice = answer?.result === 'judged' ? answer.practice : null;
  const isRight = practice?.correct === true || answer?.result === 'newest';
  // A try ahead of time leaves the later one standing.
  const endsHolding = isRight && held?.isDue === true && change.step === null;
  const close = (): void => void bridge.ask('memory', { type: endsHolding ? 'forget' : 'close' });

  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    if (isRight) close();
    if (isRight || busy) return;
    await bridge.ask('memory', { type: 'try', text: attempt });
    type('');
  };
  const type = (text: string): void => {
    setAttempt(text);
    setPasted(false);
  };

  return (
    <Page title={held ? texts.lastTry : texts.test}>
      <form className="stack roomy" onSubmit={(event) => void submit(event)}>
        <p>{held ? texts.lastTryWhy : texts.testHow}</p>
        <PasswordField
          label={practise.field}
          value={attempt}
          onChange={type}
          takesFocus
          onPasteRefused={() => setPasted(true)}
        />
        <div className="answer">
          <Status>
            {busy && <Working />}
            {wasPasted && <Note>{practise.noPaste}</Note>}
            {answer && <Answer answer={answer} endsHolding={endsHolding} />}
          </Status>
        </div>
        {held && (
          <SecretCard label={t.guide.newPassword} secret={held.password} weak={spansOf(practice)} />
        )}
        <div className="actions">
          <Button look="primary" type="submit">
            {isRight ? t.guide.finish : practise.test}
          </Button>
          {!isRight && (
            <Button icon={ArrowLeft} onClick={close}>
              {t.common.back}
            </Button>
          )}
          {!isRight && !held && (
            <Button look="quiet" onClick={() => go('help', 'forgot')}>
              {t.change.forgot}
            </Button>
          )}
        </div>
      </form>
    </Page>
  );
}

function Answer(props: { answer: MemoryAnswer; endsHolding: boolean }): ReactNode {
  const { answer, endsHolding } = props;
  const { memory: texts, practise, history } = useCommon().t.change;
  switch (answer.result) {
    case 'judged':
      return answer.practice.correct ? (
        <Outcome tone="good" problem={practise.correct} advice={endsHolding ? texts.ends : ''} />
      ) : (
        <SlipOutcome result={answer.practice} advice={texts.where} />
      );
    case 'empty':
      return <Outcome tone="bad" problem={practise.slips(1).unfinished} advice="" />;
    case 'newest':
      return <Outcome tone="good" problem={practise.correct} advice={texts.newest} />;
    case 'older':
    case 'unknown':
      return <Outcome tone="bad" {...texts[answer.result]} />;
    case 'missing':
      return <Outcome tone="warning" problem={texts.unchecked} advice={history.missing} />;
    case 'paused': {
      const advice = texts.paused(answer.minutesLeft);
      return <Outcome tone="warning" problem={texts.unchecked} advice={advice} />;
    }
    case 'fault':
      return <KeychainNote lead={texts.unchecked} fault={answer.fault} />;
  }
}
