import { useRef, useState, type ReactNode } from 'react';
import type { LessonView } from '../../../shared/guides';
import type { Messages } from '../../../shared/messages';
import { Button } from '../../components/button';
import { Disclosure } from '../../components/disclosure';
import { Note, Status } from '../../components/note';
import { PasswordField } from '../../components/password-field';
import { Outcome } from '../../components/verdict-line';
import { useApp, useCommon } from '../../context';
import { useMainEvent } from '../../hooks/use-main-event';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';
import { ComparisonNotes } from './comparison-notes';
import { Hint } from './hint';
import { SlipOutcome, spansOf } from './slip';

export function PractiseStep(): ReactNode {
  const { lesson } = useApp().change;
  return lesson && <Practice lesson={lesson} />;
}

function taskOf(lesson: LessonView, { practise }: Messages['change']): string {
  const { first, last, parts, hintAfter } = lesson;
  if (hintAfter === null) return practise.field;
  if (hintAfter === 0) return practise.tasks.copy(first, parts);
  return last === 1 ? practise.tasks.repeat : practise.tasks.join(last);
}

function Practice({ lesson }: { lesson: LessonView }): ReactNode {
  const { t } = useCommon();
  const { practise } = t.change;
  const field = useRef<HTMLDivElement>(null);
  const [attempt, setAttempt] = useState('');
  const [keystrokes, setKeystrokes] = useState(0);
  const [feedback, setFeedback] = useState<'result' | 'no-paste' | null>(null);
  const [wantsHints, setWantsHints] = useState(false);
  useMainEvent('blur', () => setWantsHints(false));
  useMainEvent('conceal', () => setWantsHints(false));

  const result = feedback === 'result' ? lesson.result : null;
  const isDone = lesson.ending === 'learnt' && attempt === '';
  const task = taskOf(lesson, t.change);
  const focusField = (): void => field.current?.querySelector('input')?.focus();

  const test = async (): Promise<void> => {
    // Emptied at once, so that a quick typist's next round is not lost.
    setAttempt('');
    setFeedback(null);
    focusField();
    await send('change', { type: 'practise', text: attempt });
    setFeedback('result');
  };
  const type = (text: string): void => {
    setAttempt(text);
    setKeystrokes(keystrokes + 1);
    setFeedback(null);
  };
  const wantHints = (isWanted: boolean): void => {
    setWantsHints(isWanted);
    if (isWanted) focusField();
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
      <p>
        {practise.why} <span className="unseen">{practise.listening}</span>
      </p>
      <Hint
        key={lesson.hint.id}
        lesson={lesson}
        weak={spansOf(result)}
        isWanted={wantsHints}
        onWanted={wantHints}
        keystrokes={keystrokes}
      />
      <div ref={field}>
        <PasswordField
          label={task}
          value={attempt}
          onChange={type}
          onPasteRefused={() => setFeedback('no-paste')}
        />
      </div>
      <div className="answer">
        <Status>
          {feedback === 'no-paste' && <Note>{practise.noPaste}</Note>}
          {result?.correct && (
            <Outcome
              tone="good"
              problem={practise.correct}
              advice={lesson.ending ? practise[lesson.ending] : practise.next(task)}
            />
          )}
          <SlipOutcome result={result} advice={practise.where} />
        </Status>
      </div>
      <Disclosure summary={practise.manager.heading} look="link">
        <p>{practise.manager.text}</p>
        <NewPassword guide="change" />
      </Disclosure>
    </StepPage>
  );
}
