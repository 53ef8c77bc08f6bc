import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { Passages } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { GivenAwayButton } from '../change/start-buttons';
import { TopicPage } from './topic-page';

function Article({
  topic,
  children,
}: {
  topic: 'locked' | 'asked' | 'about';
  children: ReactNode;
}): ReactNode {
  const { help } = useCommon().t;
  return (
    <TopicPage title={help.topics[topic].heading}>
      <Passages passages={help.articles[topic]} />
      <div className="actions">{children}</div>
    </TopicPage>
  );
}

export function LockedOut(): ReactNode {
  const { help } = useCommon().t;
  const { go } = useApp();
  return (
    <Article topic="locked">
      <Button onClick={() => go('help', 'forgot')}>{help.topics.forgot.heading}</Button>
      <LinkButton id="helpdesk" />
    </Article>
  );
}

export function AskedForPassword(): ReactNode {
  const { help } = useCommon().t;
  const { go } = useApp();
  return (
    <Article topic="asked">
      <GivenAwayButton />
      <Button onClick={() => go('help', 'link')}>{help.topics.link.heading}</Button>
      <LinkButton id="helpdesk" />
    </Article>
  );
}

/** What always holds, and so is not repeated on the other screens. */
export function GoodToKnow(): ReactNode {
  return (
    <Article topic="about">
      <LinkButton id="change" />
      <LinkButton id="reset" />
    </Article>
  );
}
