import { useLayoutEffect, useState } from 'react';

/**
 * The answer to the newest `question`, which must keep its identity between renders. The last
 * answer stands until the next arrives, and a late one is dropped. No question, no answer,
 * and none after a failure either: the last one was for another question.
 */
export function useAnswer<Answer>(question: (() => Promise<Answer>) | null): Answer | null {
  const [answer, setAnswer] = useState<Answer | null>(null);
  if (!question && answer !== null) setAnswer(null);

  // A layout effect asks before the keystroke is painted, which saves a frame.
  useLayoutEffect(() => {
    let isNewest = true;
    void question?.().then(
      (reply) => {
        if (isNewest) setAnswer(reply);
      },
      (error: unknown) => {
        if (isNewest) setAnswer(null);
        throw error;
      },
    );
    return () => {
      isNewest = false;
    };
  }, [question]);

  return question && answer;
}
