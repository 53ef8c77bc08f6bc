import { ArrowLeft } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode, type SubmitEvent } from 'react';
import type { MemoryAnswer } from '../../../shared/change';
import type { AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { KeychainNote, Note, Status, Working } from '../../components/note';
import { Page } from '../../components/page';
import { PasswordField } from '../../components/password-field';
import { SecretCard } from '../../components/secret-card';
import { Outcome } from '../../components/verdict-line';
import { useApp, useCommon } from '../../context';
import { SlipOutcome, spansOf } from './slip';

type Feedback = MemoryAnswer | { result: 'working' | 'no-paste' | 'empty' };

/** One more try at an account's held password, or else a test against the fingerprints. */
export function MemoryPage({ account }: { account?: AccountType }): ReactNode {
  const { t } = useCommon();
  const { memory: texts, practise } = t.change;
  const { change, go } = useApp();
  const held = change.held.find((one) => one.account === account);
  const [attempt, setAttempt] = useState('');
  const [feedback, setFeedback] = useState<Feedback | null>(null);
  const practice = feedback?.result === 'judged' ? feedback.practice : null;
  const isRight = practice?.correct === true || feedback?.result === 'newest';
  // A correct try before the due time keeps the password held, for the try that is still to come.
  const endsHolding = isRight && held?.isDue === true;

  // The password may be dropped while this page is open, or while the window is closed on it.
  const isOver = account !== undefined && !held;
  const goHome = useEffectEvent(() => go('home'));
  useEffect(() => {
    if (isOver) goHome();
  }, [isOver]);

  const leave = async (forgets: boolean): Promise<void> => {
    if (forgets && held) await bridge.ask('memory:forget', { account: held.account });
    go('home');
  };
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    if (isRight) return leave(endsHolding);
    if (feedback?.result === 'working') return;
    setAttempt('');
    setFeedback({ result: attempt ? 'working' : 'empty' });
    if (!attempt) return;
    setFeedback(await bridge.ask('memory:try', { text: attempt, heldId: held?.password.id }));
  };
  const type = (text: string): void => {
    setAttempt(text);
    if (feedback?.result !== 'working') setFeedback(null);
  };

  return (
    <Page title={held ? texts.lastTry : texts.test}>
      <form className="stack roomy" onSubmit={(event) => void submit(event)}>
        <p>{held ? texts.lastTryWhy : texts.testHow}</p>
        <PasswordField
          label={practise.whole}
          value={attempt}
          onChange={type}
          takesFocus
          onPasteRefused={() => setFeedback({ result: 'no-paste' })}
        />
        <div className="answer">
          <Status>{feedback && <Answer feedback={feedback} endsHolding={endsHolding} />}</Status>
        </div>
        {held && (
          <SecretCard label={t.guide.newPassword} secret={held.password} weak={spansOf(practice)} />
        )}
        <div className="actions">
          <Button variant="primary" type="submit">
            {isRight ? t.guide.finish : practise.test}
          </Button>
          {!isRight && (
            <Button icon={ArrowLeft} onClick={() => void leave(false)}>
              {t.common.back}
            </Button>
          )}
          {!endsHolding && (
            <Button
              variant="quiet"
              onClick={() => (held ? void leave(true) : go('help', 'forgot'))}
            >
              {held ? texts.forgetNow : texts.forgot}
            </Button>
          )}
        </div>
      </form>
    </Page>
  );
}

function Answer(props: { feedback: Feedback; endsHolding: boolean }): ReactNode {
  const { feedback, endsHolding } = props;
  const { memory: texts, practise, history } = useCommon().t.change;
  switch (feedback.result) {
    case 'working':
      return <Working />;
    case 'no-paste':
      return <Note>{practise.noPaste}</Note>;
    case 'judged':
      return feedback.practice.correct ? (
        <Outcome tone="good" problem={practise.correct} advice={endsHolding ? texts.ends : ''} />
      ) : (
        <SlipOutcome result={feedback.practice} advice={texts.where} />
      );
    case 'empty':
      return <Outcome tone="bad" problem={practise.slips(1).unfinished} advice="" />;
    case 'newest':
      return <Outcome tone="good" problem={practise.correct} advice={texts.newest} />;
    case 'older':
    case 'unknown':
      return <Outcome tone="bad" {...texts[feedback.result]} />;
    case 'missing':
      return <Outcome tone="warning" problem={texts.unchecked} advice={history.missing} />;
    case 'paused': {
      const advice = texts.paused(feedback.minutesLeft);
      return <Outcome tone="warning" problem={texts.unchecked} advice={advice} />;
    }
    case 'fault':
      return <KeychainNote lead={texts.unchecked} fault={feedback.fault} />;
  }
}
