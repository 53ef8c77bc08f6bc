import type { ReactNode } from 'react';
import { clockTime } from '../../../shared/clock-time';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Note } from '../../components/note';
import { useApp, useCommon } from '../../context';

/** Says that the app still holds the new password, why, and until when. */
export function LastTryNote(): ReactNode {
  const { t, language } = useCommon();
  const texts = t.change.memory;
  const { step, memory } = useApp().change;
  if (!memory.held) return null;
  const { isDue, dueAt, endsAt } = memory.held;
  return (
    <Note>
      <p>
        <strong>{isDue ? texts.due : texts.coming(clockTime(dueAt, language))}</strong>{' '}
        {step === null && texts.heldUntil(clockTime(endsAt, language))}
      </p>
      <div className="actions">
        <Button onClick={() => void bridge.ask('memory', { type: 'open' })}>{texts.tryNow}</Button>
        {step === null && (
          <Button onClick={() => void bridge.ask('memory', { type: 'forget' })}>
            {texts.forgetNow}
          </Button>
        )}
      </div>
    </Note>
  );
}
