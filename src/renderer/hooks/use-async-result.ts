import { useLayoutEffect, useState } from 'react';

/**
 * The result of an asynchronous request, which is made again whenever `question` changes, so wrap
 * that in `useCallback`. The previous result is kept until the next arrives, and one that arrives
 * out of order is dropped. Null while `question` is null, and after a failed request.
 */
export function useAsyncResult<Answer>(question: (() => Promise<Answer>) | null): Answer | null {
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
