import { Copy, ExternalLink } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { GUIDE_IDLE_HOURS, type Portal } from '../../../shared/guides';
import { hostOf } from '../../../shared/links';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Note, Status } from '../../components/note';
import { SecretCard } from '../../components/secret-card';
import { useCommon } from '../../context';
import { useReveal } from '../../hooks/use-reveal';
import type { Guide } from './guide';
import { GuidePage } from './guide-page';

interface Props {
  guide: Guide;
  title: string;
  /** What to do before the portal is opened. */
  before?: string;
  /** What to do once it is open. */
  instruction: string;
  /** Why the portal may have refused the password, the likeliest first. */
  reasons: string[];
  onAccepted: () => unknown;
  /** For a password that replaces none, where "changed" would be wrong. */
  yesLabel?: string;
  /** Stands beside the button that opens the portal. */
  otherAction?: ReactNode;
  /** Stands below the password. */
  children?: ReactNode;
}

/** Sends the person to the portal, and asks how it went. */
export function PortalPage(props: Props): ReactNode {
  return props.guide.view.visit === 'refused' ? <Refusal {...props} /> : <Visit {...props} />;
}

function Visit(props: Props): ReactNode {
  const { guide, title, before, instruction, onAccepted, otherAction, children } = props;
  const { t, policy } = useCommon();
  const texts = t.guide.visit;
  const { view, send } = guide;
  const questionId = useId();
  // The password is typed into the browser, so it must stay readable while that has the focus.
  const control = useReveal({ staysOnBlur: true });
  const isOpened = view.visit !== 'unopened';

  const outcome = (
    <span className="actions" role="group" aria-labelledby={questionId}>
      <strong id={questionId}>{texts.question}</strong>
      <Button variant={isOpened ? 'primary' : 'plain'} onClick={() => void onAccepted()}>
        {props.yesLabel ?? texts.yes}
      </Button>
      <Button onClick={() => void send({ type: 'refused' })}>{texts.no}</Button>
    </span>
  );

  return (
    <GuidePage guide={guide} title={title} actions={outcome}>
      <ol className="steps">
        {before && <li>{before}</li>}
        <li>
          <div className="actions">
            <Button
              variant={isOpened ? 'plain' : 'primary'}
              icon={ExternalLink}
              onClick={() => void send({ type: 'open-portal' })}
            >
              {texts.open}
            </Button>
            {otherAction}
          </div>
          <Status>{view.visit === 'no-browser' && <NoBrowser portal={view.portal} />}</Status>
        </li>
        <li>
          <p data-announce>
            {texts.address}{' '}
            <span className="address mono">{hostOf(policy.addresses[view.portal])}</span>
          </p>
          <p data-announce>{texts.warning}</p>
        </li>
        <li>
          <p>{instruction}</p>
          {view.password && (
            <SecretCard
              label={texts.kept(GUIDE_IDLE_HOURS)}
              secret={view.password}
              control={control}
            />
          )}
        </li>
      </ol>
      {children}
    </GuidePage>
  );
}

function NoBrowser({ portal }: { portal: Portal }): ReactNode {
  const { t, policy } = useCommon();
  const [isCopied, setCopied] = useState<boolean | null>(null);
  const copy = async (): Promise<void> => setCopied(await bridge.ask('link:copy', { id: portal }));
  return (
    <Note tone="warning">
      <p>{t.guide.visit.noBrowser(policy.addresses[portal])}</p>
      <Button icon={Copy} onClick={() => void copy()}>
        {t.common.copyAddress}
      </Button>
      {isCopied !== null && <p>{isCopied ? t.common.addressCopied : t.common.notCopied}</p>}
    </Note>
  );
}

function Refusal({ guide, reasons }: Props): ReactNode {
  const { refusal } = useCommon().t.guide;
  const { send } = guide;
  const actions = (
    <>
      <Button variant="primary" onClick={() => void send({ type: 'retry' })}>
        {refusal.retry}
      </Button>
      <Button onClick={() => void send({ type: 'another' })}>{refusal.another}</Button>
    </>
  );
  return (
    <GuidePage guide={guide} title={refusal.title} actions={actions} hasBack={false}>
      <p>{refusal.intro}</p>
      <ul className="bullets">
        {reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
    </GuidePage>
  );
}
