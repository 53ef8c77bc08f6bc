import {
  CalendarClock,
  ChevronRight,
  CircleQuestionMark,
  Link,
  Lock,
  MailWarning,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Caption } from '../../components/choice';
import { LinkButton } from '../../components/link-button';
import { Page } from '../../components/page';
import { useApp, useCommon, type HelpTopic } from '../../context';
import { AccountTypes } from './account-types';
import { Article } from './article';
import { LinkCheck } from './link-check';
import { Recovery } from './recovery';

const TOPICS: Record<HelpTopic, { icon: LucideIcon; page: ReactNode }> = {
  forgot: { icon: CircleQuestionMark, page: <Recovery /> },
  locked: { icon: Lock, page: <Article topic="locked" /> },
  known: { icon: Users, page: <Article topic="known" /> },
  asked: { icon: MailWarning, page: <Article topic="asked" /> },
  link: { icon: Link, page: <LinkCheck /> },
  account: { icon: CalendarClock, page: <AccountTypes /> },
};

export function HelpScreen({ topic }: { topic?: HelpTopic }): ReactNode {
  const { help } = useCommon().t;
  const { go } = useApp();
  if (topic) return TOPICS[topic].page;

  return (
    <Page title={help.title}>
      <ul className="list">
        {(Object.keys(TOPICS) as HelpTopic[]).map((name) => {
          const Icon = TOPICS[name].icon;
          return (
            <li key={name}>
              <button type="button" className="option topic" onClick={() => go('help', name)}>
                <Icon />
                <Caption label={help.topics[name].heading} hint={help.topics[name].text} />
                <ChevronRight />
              </button>
            </li>
          );
        })}
      </ul>
      <div className="actions">
        <LinkButton id="change" />
        <LinkButton id="reset" />
      </div>
    </Page>
  );
}
