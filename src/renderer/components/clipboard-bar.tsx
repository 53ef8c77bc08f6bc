import { ClipboardCheck, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { bridge } from '../bridge';
import { useApp, useCommon } from '../context';
import { Button } from './button';

function Countdown({ until }: { until: number }): ReactNode {
  const { clipboard } = useCommon().t.secret;
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  // A timer is not announced, or a screen reader would count along.
  return (
    <span role="timer">{clipboard.clearsIn(Math.max(0, Math.round((until - now) / 1000)))}</span>
  );
}

export function ClipboardBar(): ReactNode {
  const texts = useCommon().t.secret.clipboard;
  const { clipboard } = useApp();
  const { phase } = clipboard;
  const hasFailed = phase === 'not-cleared' || phase === 'not-copied';

  return (
    <div className="clipboard-bar" data-phase={phase}>
      {phase !== 'idle' && (hasFailed ? <TriangleAlert /> : <ClipboardCheck />)}
      <p>
        <span role="status">
          {phase !== 'idle' && texts[phase]}
          {phase === 'holding' && clipboard.mayBeInHistory && ` ${texts.mayBeInHistory}`}
        </span>{' '}
        {phase === 'holding' && <Countdown key={clipboard.clearsAt} until={clipboard.clearsAt} />}
      </p>
      {(phase === 'holding' || phase === 'not-cleared') && (
        <Button onClick={() => void bridge.ask('clipboard:clear')}>{texts.clearNow}</Button>
      )}
    </div>
  );
}
