import { useRef, useState, type ReactNode } from 'react';
import type { RoundView } from '../../../shared/change';
import { Button } from '../../components/button';
import { Note, Status } from '../../components/note';
import { PasswordField } from '../../components/password-field';
import { Outcome } from '../../components/verdict-line';
import { useCommon } from '../../context';
import { useMainEvent } from '../../hooks/use-main-event';
import { GuidePage } from '../guide/guide-page';
import { ComparisonNotes } from './comparison-notes';
import { Hint } from './hint';
import { SlipOutcome, spansOf } from './slip';
import { useChangeGuide } from './use-change-guide';

interface Props {
  round: RoundView;
  /** Whether each part is shown without a further click. */
  wantsHints: boolean;
  onWant: (wantsHints: boolean) => void;
}

export function PractiseStep({ round, wantsHints, onWant }: Props): ReactNode {
  const { t } = useCommon();
  const { practise } = t.change;
  const guide = useChangeGuide();
  const { password, account } = guide.view;
  const field = useRef<HTMLDivElement>(null);
  const [attempt, setAttempt] = useState('');
  const [keystrokes, setKeystrokes] = useState(0);
  const [feedback, setFeedback] = useState<'result' | 'no-paste' | null>(null);
  useMainEvent('blur', () => onWant(false));
  useMainEvent('conceal', () => onWant(false));

  const { part, parts, span } = round;
  const result = feedback === 'result' ? round.result : null;
  const task = part === null ? practise.whole : practise.part(part, parts);
  const focusField = (): void => field.current?.querySelector('input')?.focus();

  const test = async (): Promise<void> => {
    // Emptied at once, so that a quick typist's next round is not lost.
    setAttempt('');
    setFeedback(null);
    focusField();
    await guide.send({ type: 'practise', text: attempt });
    setFeedback('result');
  };
  const type = (text: string): void => {
    setAttempt(text);
    setKeystrokes(keystrokes + 1);
    setFeedback(null);
  };
  const wantHints = (isWanted: boolean): void => {
    onWant(isWanted);
    if (isWanted) focusField();
  };

  const actions = (
    <>
      <Button variant="primary" type="submit">
        {practise.test}
      </Button>
      <Button onClick={() => void guide.send({ type: 'skip' })}>{practise.skip}</Button>
    </>
  );

  return (
    <GuidePage
      guide={guide}
      title={practise.title}
      onSubmit={test}
      actions={actions}
      hasCancel={account === null}
    >
      {account === null && <ComparisonNotes />}
      <p className="unseen" data-announce>
        {practise.listening}
      </p>
      {password && (
        <Hint
          key={part}
          passwordId={password.id}
          span={span}
          weak={spansOf(result)}
          showsItself={wantsHints && part !== null}
          onWant={wantHints}
          keystrokes={keystrokes}
        />
      )}
      <div ref={field}>
        <PasswordField
          label={task}
          value={attempt}
          onChange={type}
          takesFocus
          onPasteRefused={() => setFeedback('no-paste')}
        />
      </div>
      <div className="answer">
        <Status>
          {feedback === 'no-paste' && <Note>{practise.noPaste}</Note>}
          {result?.correct && (
            <>
              <Outcome tone="good" problem={practise.correct} advice="" />
              <span className="unseen">{task}</span>
            </>
          )}
          <SlipOutcome result={result} advice={practise.where} />
        </Status>
      </div>
    </GuidePage>
  );
}
