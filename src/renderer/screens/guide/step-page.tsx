import { ArrowLeft } from 'lucide-react';
import type { ReactNode, SubmitEvent } from 'react';
import { GUIDE_IDLE_HOURS } from '../../../shared/guides';
import { Button } from '../../components/button';
import { Disclosure } from '../../components/disclosure';
import { Status, Working } from '../../components/note';
import { Page } from '../../components/page';
import { SecretCard } from '../../components/secret-card';
import { useCommon } from '../../context';
import { Questions } from './questions';
import { send, useGuide, useSteps, type GuideName } from './use-guide';

interface Props {
  guide: GuideName;
  title: string;
  nextLabel?: string;
  /** For a step whose content has the main button. */
  nextLook?: 'plain';
  /** Without it, the main button simply moves on. */
  onNext?: () => unknown;
  otherAction?: ReactNode;
  /** What the main button does to the password. */
  footnote?: string;
  children: ReactNode;
}

/** One step of a guide, with the ways on, back and out. Enter in a field moves on. */
export function StepPage({
  guide,
  title,
  nextLabel,
  nextLook,
  onNext,
  otherAction,
  footnote,
  children,
}: Props): ReactNode {
  const { t } = useCommon();
  const { step, busy, password, earlier } = useGuide(guide);
  const steps = useSteps(guide);
  const number = steps.indexOf(step ?? '') + 1;

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (onNext) onNext();
    else void send(guide, { type: 'next' });
  };

  const progress = (
    <p className="progress">
      <span className="bars">
        {steps.map((name, index) => (
          <span key={name} className={index < number ? 'filled' : ''} />
        ))}
      </span>
      {t.guide.step(number, steps.length)}
    </p>
  );

  return (
    <Page title={title} above={progress} step={t.guide.step(number, steps.length)}>
      <form className="stack roomy" onSubmit={submit}>
        {children}
        {earlier.length > 0 && (
          <Disclosure summary={t.guide.earlier} look="link">
            <p>{t.guide.earlierWhy}</p>
            {earlier.map((secret, index) => (
              <SecretCard key={secret.id} label={t.guide.attempt(index + 1)} secret={secret} />
            ))}
          </Disclosure>
        )}
        <Status>{busy && <Working />}</Status>
        <div className="step-foot">
          <div className="actions step-actions">
            <Button look={nextLook ?? 'primary'} type="submit">
              {nextLabel ?? t.common.next}
            </Button>
            {otherAction}
            {number > 1 && (
              <Button icon={ArrowLeft} onClick={() => void send(guide, { type: 'back' })}>
                {t.common.back}
              </Button>
            )}
            <Button look="quiet" onClick={() => void send(guide, { type: 'cancel' })}>
              {t.common.cancel}
            </Button>
          </div>
          {(password ?? earlier.length > 0) && (
            <p className="hint">
              {footnote} {t.guide.idle.rule(GUIDE_IDLE_HOURS)}
            </p>
          )}
        </div>
      </form>
      <Questions guide={guide} />
    </Page>
  );
}
