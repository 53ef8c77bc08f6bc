import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { Passages } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { TopicPage } from './topic-page';

export function Article({ topic }: { topic: 'locked' | 'known' | 'asked' }): ReactNode {
  const { help, change } = useCommon().t;
  const { go } = useApp();
  return (
    <TopicPage title={help.topics[topic].heading}>
      <Passages passages={help.articles[topic]} />
      <div className="actions">
        {topic === 'locked' ? (
          <Button onClick={() => go('help', 'forgot')}>{help.topics.forgot.heading}</Button>
        ) : (
          <Button look="primary" onClick={() => go('change')}>
            {change.title}
          </Button>
        )}
        {topic === 'asked' && (
          <Button onClick={() => go('help', 'link')}>{help.topics.link.heading}</Button>
        )}
        <LinkButton id="helpdesk" />
      </div>
    </TopicPage>
  );
}
