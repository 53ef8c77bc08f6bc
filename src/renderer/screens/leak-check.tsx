import { Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LeakResult } from '../../shared/state';
import { bridge } from '../bridge';
import { Button } from '../components/button';
import { Note, Status } from '../components/note';
import { useCommon } from '../context';

interface Props {
  password: string;
  onFound: (password: string) => void;
}

interface Asked {
  password: string;
  answer: LeakResult | null;
}

export function LeakCheck({ password, onFound }: Props): ReactNode {
  const { leak } = useCommon().t.check;
  const [asked, setAsked] = useState<Asked | null>(null);
  // An answer belongs to the password that was sent, and to no other.
  if (asked && asked.password !== password) setAsked(null);

  const ask = async (): Promise<void> => {
    if (asked && !asked.answer) return;
    const question = { password, answer: null };
    setAsked(question);
    const answer = await bridge.ask('leak:check', { password });
    setAsked((newest) => (newest === question ? { password, answer } : newest));
    if (answer.result === 'found') onFound(password);
  };

  const answer = asked?.answer;
  return (
    <>
      <p>{leak.whatLeaves}</p>
      <div className="actions">
        <Button icon={Globe} onClick={() => void ask()}>
          {leak.send}
        </Button>
      </div>
      <Status>
        {asked && !answer && <Note>{leak.asking}</Note>}
        {answer?.result === 'found' && <Note tone="bad">{leak.found(answer.count)}</Note>}
        {answer?.result === 'not-found' && <Note tone="good">{leak.notFound}</Note>}
        {answer?.result === 'failed' && (
          <Note tone="warning">
            <strong>{leak.failed}</strong> {leak.reasons[answer.reason]}
          </Note>
        )}
      </Status>
    </>
  );
}
