import { ArrowLeft } from 'lucide-react';
import { useRef, type MouseEvent, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '../../components/button';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Disclosure } from '../../components/disclosure';
import { Note, Status, Working } from '../../components/note';
import { Page } from '../../components/page';
import { SecretCard } from '../../components/secret-card';
import { useCommon } from '../../context';
import type { Guide } from './guide';

interface Props {
  guide: Guide;
  title: string;
  /** The step's own buttons. Back and Cancel follow them. */
  actions: ReactNode;
  /** For a submit button, and for Enter in a field. */
  onSubmit?: () => unknown;
  /** By default, every step but the first has Back. */
  hasBack?: boolean;
  hasCancel?: boolean;
  children: ReactNode;
}

/** The frame of a guide's step: its place in the guide, earlier tries, and the ways out. */
export function GuidePage(props: Props): ReactNode {
  const { guide, title, actions, onSubmit, children } = props;
  const { view, steps, send } = guide;
  const { t } = useCommon();
  const number = steps.indexOf(view.step ?? '') + 1;
  const { hasBack = number > 1, hasCancel = true } = props;

  // The second half of a double click on the last step's button must not answer for this step.
  const wasClicked = useRef(false);
  const ignoreStrayClick = (event: MouseEvent): void => {
    if (event.detail > 1 && !wasClicked.current) {
      event.preventDefault();
      event.stopPropagation();
    } else wasClicked.current = true;
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onSubmit?.();
  };

  const place = t.guide.step(number, steps.length);
  const progress = (
    <p className="progress" role="img" aria-label={place}>
      <span className="bars">
        {steps.map((name, index) => (
          <span key={name} className={index < number ? 'filled' : ''} />
        ))}
      </span>
      {`${String(number)}/${String(steps.length)}`}
    </p>
  );

  return (
    <Page title={title} above={number > 0 && progress} step={number > 0 ? place : undefined}>
      <form className="stack roomy" onSubmit={submit} onClickCapture={ignoreStrayClick}>
        {children}
        {view.earlier.length > 0 && (
          <Disclosure summary={t.guide.earlier} variant="link">
            <p>{t.guide.earlierWhy}</p>
            {view.earlier.map((secret, index) => (
              <SecretCard key={secret.id} label={t.guide.attempt(index + 1)} secret={secret} />
            ))}
          </Disclosure>
        )}
        <Status>
          {view.busy && <Working />}
          {view.hasFailed && <Note tone="bad">{t.common.broken}</Note>}
        </Status>
        <div className="step-foot actions">
          {actions}
          <span className="actions ways-out">
            {hasBack && (
              <Button variant="quiet" icon={ArrowLeft} onClick={() => void send({ type: 'back' })}>
                {t.common.back}
              </Button>
            )}
            {hasCancel && (
              <Button variant="quiet" onClick={() => void send({ type: 'cancel' })}>
                {t.common.cancel}
              </Button>
            )}
          </span>
        </div>
      </form>
      <Question guide={guide} />
    </Page>
  );
}

/** What a guide asks before it lets go of its password. */
function Question({ guide: { view, send } }: { guide: Guide }): ReactNode {
  const { guide: texts } = useCommon().t;
  if (!view.question) return null;
  const { title, text, stay, leave } = texts[view.question];
  return (
    <ConfirmDialog
      key={view.question}
      title={title}
      text={text}
      safeLabel={stay}
      riskyLabel={leave}
      onSafe={() => void send({ type: 'stay' })}
      onRisky={() => void send({ type: view.question === 'switch' ? 'switch' : 'abandon' })}
    />
  );
}
