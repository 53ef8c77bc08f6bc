import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { accountOf, type AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { LinkButton } from '../../components/link-button';
import { Status } from '../../components/note';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';
import { GuidePage } from '../guide/guide-page';
import { useChangeGuide } from './use-change-guide';

interface Props {
  account: AccountType;
}

export function AfterCareStep({ account }: Props): ReactNode {
  const { afterCare } = useCommon().t.change;
  const guide = useChangeGuide();
  const actions = (
    <>
      <Button
        variant="primary"
        onClick={() => void guide.send({ type: 'after-care', isDone: true })}
      >
        {afterCare.done}
      </Button>
      <Button onClick={() => void guide.send({ type: 'after-care', isDone: false })}>
        {afterCare.later}
      </Button>
    </>
  );
  return (
    <GuidePage guide={guide} title={afterCare.title} actions={actions} hasCancel={false}>
      <AfterCare account={account} />
    </GuidePage>
  );
}

/** The same steps, from Home, for someone who left them for later. */
export function AfterCarePage({ account }: Props): ReactNode {
  const { afterCare } = useCommon().t.change;
  const { go } = useApp();
  const done = async (): Promise<void> => {
    await bridge.ask('account:update', { account, changes: { needsAfterCare: false } });
    go('home');
  };
  return (
    <Page title={afterCare.title}>
      <AfterCare account={account} />
      <div className="actions">
        <Button variant="primary" onClick={() => void done()}>
          {afterCare.done}
        </Button>
      </div>
    </Page>
  );
}

function AfterCare({ account }: Props): ReactNode {
  const { t } = useCommon();
  const texts = t.change.afterCare;
  const { lastChange } = accountOf(useApp().settings, account);
  const [isCopied, setCopied] = useState<boolean | null>(null);
  const copy = async (): Promise<void> =>
    setCopied(await bridge.ask('change:copy-report', { account }));

  return (
    <ol className="steps">
      <li>
        <p>{texts.tell}</p>
        <blockquote className="report">{texts.report(lastChange)}</blockquote>
        <div className="actions report-actions">
          <Button icon={Copy} onClick={() => void copy()}>
            {texts.copy}
          </Button>
          <LinkButton id="helpdesk" />
        </div>
        <Status>
          {isCopied !== null && (
            <p className="hint">{isCopied ? t.secret.clipboard.holding : t.common.notCopied}</p>
          )}
        </Status>
      </li>
      <li>{texts.elsewhere}</li>
      <li>{texts.lookFor}</li>
    </ol>
  );
}
