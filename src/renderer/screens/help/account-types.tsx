import type { ReactNode } from 'react';
import { useCommon } from '../../context';
import { AccountSettings } from '../change/account-settings';
import { TopicPage } from './topic-page';

export function AccountTypes(): ReactNode {
  const { help } = useCommon().t;
  return (
    <TopicPage title={help.topics.account.heading}>
      <AccountSettings />
      <p>{help.account.always}</p>
    </TopicPage>
  );
}
