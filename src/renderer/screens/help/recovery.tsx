import { ArrowLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Messages } from '../../../shared/messages';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { useCommon } from '../../context';
import { TopicPage } from './topic-page';

type Question = keyof Messages['recovery']['questions'];
type Route = keyof Messages['recovery']['routes'];
type Stop = Question | Route;

/** The policy's routes, quickest first. */
const NEXT: Record<Question, Record<'yes' | 'no', Stop>> = {
  hasContact: { yes: 'contact', no: 'hasAccount' },
  hasAccount: { yes: 'account', no: 'livesInSweden' },
  livesInSweden: { yes: 'canWait', no: 'canVisit' },
  canWait: { yes: 'post', no: 'visit' },
  canVisit: { yes: 'visit', no: 'abroad' },
};

const isQuestion = (stop: Stop): stop is Question => stop in NEXT;

export function Recovery(): ReactNode {
  const { recovery, common } = useCommon().t;
  const [path, setPath] = useState<Stop[]>([]);
  const stop = path.at(-1) ?? 'hasContact';
  const back = path.length > 0 && (
    <Button look="quiet" icon={ArrowLeft} onClick={() => setPath(path.slice(0, -1))}>
      {common.back}
    </Button>
  );

  if (isQuestion(stop)) {
    return (
      <TopicPage key={stop} title={recovery.questions[stop]}>
        <div className="actions">
          {(['yes', 'no'] as const).map((answer) => (
            <Button key={answer} onClick={() => setPath([...path, NEXT[stop][answer]])}>
              {recovery[answer]}
            </Button>
          ))}
          {back}
        </div>
      </TopicPage>
    );
  }

  return (
    <TopicPage key={stop} title={recovery.routes[stop].heading}>
      <p>{recovery.routes[stop].text}</p>
      <div className="actions">
        <LinkButton
          id={stop === 'visit' || stop === 'abroad' ? 'helpdesk' : 'reset'}
          look="primary"
        />
        {back}
      </div>
      <p className="hint">{recovery.onlyThere}</p>
    </TopicPage>
  );
}
