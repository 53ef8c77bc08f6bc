import {
  ChevronRight,
  CircleQuestionMark,
  Info,
  Link,
  Lock,
  MailWarning,
  Siren,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Passage } from '../../../shared/messages/types';
import { Caption } from '../../components/choice';
import { LinkButton } from '../../components/link-button';
import { Page } from '../../components/page';
import { useApp, useCommon, type HelpTopic } from '../../context';
import { useChangeGuide } from '../change/use-change-guide';
import { AskedForPassword, GoodToKnow, LockedOut } from './articles';
import { LinkCheck } from './link-check';
import { Recovery } from './recovery';

const TOPICS: Record<HelpTopic, { icon: LucideIcon; page: ReactNode }> = {
  forgot: { icon: CircleQuestionMark, page: <Recovery /> },
  locked: { icon: Lock, page: <LockedOut /> },
  asked: { icon: MailWarning, page: <AskedForPassword /> },
  link: { icon: Link, page: <LinkCheck /> },
  about: { icon: Info, page: <GoodToKnow /> },
};

export function HelpScreen({ topic }: { topic?: HelpTopic }): ReactNode {
  const { help } = useCommon().t;
  const { go } = useApp();
  const { start } = useChangeGuide();
  if (topic) return TOPICS[topic].page;

  return (
    <Page title={help.title}>
      <ul className="list">
        <Row icon={Siren} {...help.givenAway} onClick={() => start('given-away')} />
        {(Object.keys(TOPICS) as HelpTopic[]).map((name) => (
          <Row
            key={name}
            icon={TOPICS[name].icon}
            {...help.topics[name]}
            onClick={() => go('help', name)}
          />
        ))}
      </ul>
      <div className="actions">
        <LinkButton id="helpdesk" />
      </div>
    </Page>
  );
}

interface RowProps extends Passage {
  icon: LucideIcon;
  onClick: () => void;
}

function Row({ icon: Icon, heading, text, onClick }: RowProps): ReactNode {
  return (
    <li>
      <button type="button" className="option topic" onClick={onClick}>
        <Icon />
        <Caption label={heading} hint={text} />
        <ChevronRight />
      </button>
    </li>
  );
}
