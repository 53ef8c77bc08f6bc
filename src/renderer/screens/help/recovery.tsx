import { ArrowLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Messages } from '../../../shared/messages';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { Note } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useChangeGuide } from '../change/use-change-guide';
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
  const { start } = useChangeGuide();
  const [path, setPath] = useState<Stop[]>([]);
  const stop = path.at(-1) ?? 'hasContact';
  const back = path.length > 0 && (
    <Button variant="quiet" icon={ArrowLeft} onClick={() => setPath(path.slice(0, -1))}>
      {common.back}
    </Button>
  );

  if (isQuestion(stop)) {
    return (
      <TopicPage key={stop} title={recovery.questions[stop]}>
        {path.length === 0 && <StillHeld />}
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

  // Recovery by letter or visit outlasts a guide's password, so it comes before choosing one.
  const isAtOnce = stop === 'contact' || stop === 'account';
  const link = stop === 'visit' || stop === 'abroad' ? 'helpdesk' : 'reset';

  return (
    <TopicPage key={stop} title={recovery.routes[stop].heading}>
      <p>{recovery.routes[stop].text}</p>
      {!isAtOnce && <LinkButton id={link} variant="primary" />}
      {!isAtOnce && <p>{recovery.afterwards}</p>}
      <div className="actions">
        <Button variant={isAtOnce ? 'primary' : 'plain'} onClick={() => start('forgotten')}>
          {recovery.choose}
        </Button>
        {isAtOnce && <LinkButton id={link} />}
        {back}
      </div>
      <p className="hint">{recovery.onlyThere}</p>
    </TopicPage>
  );
}

/** Someone who forgets a password within the hour needs no recovery. */
function StillHeld(): ReactNode {
  const { recovery } = useCommon().t;
  const { change, go, goToFollowUp } = useApp();
  const held = change.held.at(-1);
  if (!held && !change.account) return null;
  const show = (): void =>
    held && !change.account
      ? goToFollowUp({ page: 'last-try', account: held.account })
      : go('change');
  return (
    <Note>
      <p>{recovery.stillHeld}</p>
      <Button onClick={show}>{recovery.seeIt}</Button>
    </Note>
  );
}
