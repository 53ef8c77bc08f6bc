import { useState, type ReactNode } from 'react';
import type { CandidateSource } from '../../../shared/guides';
import type { Advice } from '../../../shared/messages/types';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import type { PasswordKind } from '../../../shared/verdict';
import { FoldedAboutMe } from '../../components/about-me';
import { Button } from '../../components/button';
import { Choice, optionsFrom } from '../../components/choice';
import { StrengthBars } from '../../components/meter';
import { Note, Status } from '../../components/note';
import { PasswordCheck } from '../../components/password-check';
import { PasswordField } from '../../components/password-field';
import { SecretCard } from '../../components/secret-card';
import { VerdictLine } from '../../components/verdict-line';
import { useCommon } from '../../context';
import { useMainEvent } from '../../hooks/use-main-event';
import { useOptimisticSetting } from '../../hooks/use-optimistic-setting';
import { useReveal } from '../../hooks/use-reveal';
import { useVerdict } from '../../hooks/use-verdict';
import type { Guide } from './guide';
import { GuidePage } from './guide-page';

/** What the person has typed, if anything. */
export interface Typed {
  own?: string;
  other?: string;
}

interface Props {
  guide: Guide;
  kind: PasswordKind;
  title: string;
  sources: CandidateSource[];
  onChoose: (typed: Typed, isRevealed: boolean) => Promise<unknown>;
  nextLabel?: string;
  /** The main button first shows a password that the app made, and only then goes on. */
  mustBeSeen?: boolean;
  /** A warning about a password that passes. The meter then never says strong. */
  warning?: Advice & { nextLabel: string };
  /** Stands beside the main button. */
  otherAction?: ReactNode;
  /** Stands below the password. */
  children?: ReactNode;
}

export function ChoosePage(props: Props): ReactNode {
  return <Chooser key={props.guide.view.adoptions} {...props} />;
}

function Chooser(props: Props): ReactNode {
  const { guide, kind, title, sources, onChoose, mustBeSeen, children } = props;
  const { view, send } = guide;
  const { t, policy } = useCommon();
  const [own, setOwn] = useState('');
  const [other, setOther] = useState('');
  const [wasSubmitted, setSubmitted] = useState(false);
  const [reveal, setReveal] = useReveal();
  const [source, setSource] = useOptimisticSetting(view.source, (source) =>
    send({ type: 'pick', source }),
  );
  // Under "My own", a fix or a suggestion puts a masked password in the field.
  const [offered, setOffered] = useState<string | null>(null);
  const [seenOffer, setSeenOffer] = useState<string | null>(null);
  if (reveal !== 'masked' && offered !== seenOffer) setSeenOffer(offered);
  const typed = useVerdict(own, kind, other);
  useMainEvent('conceal', () => setOther(''));

  const isOwn = view.source === 'own';
  const held = view.verdict && { verdict: view.verdict, kind };
  const card = isOwn && own ? null : view.password;
  // Only the main process's verdict knows of the history and of the saved eduroam password.
  const judged = card || (wasSubmitted && own) ? held : typed;
  const warning = judged === held ? props.warning : undefined;
  const showsFirst =
    mustBeSeen && (isOwn ? offered !== null && offered !== seenOffer : !view.isSeen);

  const type = (text: string): void => {
    setOwn(text);
    setSubmitted(false);
  };
  const pick = (chosen: CandidateSource): void => {
    type('');
    // What the person types starts masked, even if a generated password was on show.
    if (chosen === 'own') setReveal('masked');
    setSource(chosen);
  };
  const pickGenerated = (): void => {
    pick(sources[0] ?? source);
    // The button that has the focus is about to go.
    document.querySelector('h1')?.focus();
  };
  const choose = async (): Promise<void> => {
    await onChoose({ own: own || undefined, other: other || undefined }, reveal !== 'masked');
    setSubmitted(true);
  };
  const nextLabel = warning?.nextLabel ?? props.nextLabel ?? t.common.next;

  return (
    <GuidePage
      guide={guide}
      title={title}
      onSubmit={showsFirst ? () => setReveal('shown') : choose}
      actions={
        <>
          {warning && (
            <Button variant="primary" onClick={pickGenerated}>
              {t.guide.refusal.another}
            </Button>
          )}
          <Button variant={warning ? 'plain' : 'primary'} type="submit">
            {showsFirst ? t.guide.showPassword : nextLabel}
          </Button>
          {props.otherAction}
        </>
      }
    >
      <Choice
        legend={t.guide.sourceLegend}
        hideLegend
        options={optionsFrom(sources, t.guide.sources)}
        value={source}
        onChange={pick}
      />
      {view.cannotGenerate && <Note tone="warning">{t.generate.impossible}</Note>}
      {isOwn && (
        <PasswordCheck
          label={t.check.field[kind]}
          value={own}
          onChange={type}
          judged={judged}
          otherPassword={other}
          warning={warning}
          control={[reveal, setReveal]}
          onNewPassword={setOffered}
        />
      )}
      {card && (
        <SecretCard
          label={isOwn ? t.guide.ownKept : t.guide.newPassword}
          secret={card}
          control={[reveal, setReveal]}
          weak={view.verdict?.findings.slice(0, 1)}
          onAnother={isOwn ? undefined : () => void send({ type: 'another' })}
          onSwap={
            view.source === 'passphrase'
              ? (position) => void send({ type: 'swap', position })
              : undefined
          }
        />
      )}
      {!isOwn && held && !held.verdict.ok && <VerdictLine judged={held} />}
      {judged?.verdict.ok && (
        <StrengthBars kind={kind} judged={judged} hasWarning={Boolean(warning)} />
      )}
      {children}
      <div className="rows">
        <FoldedAboutMe>
          {hasEduroamPassword(policy) && (
            <PasswordField label={t.check.otherField[kind]} value={other} onChange={setOther} />
          )}
        </FoldedAboutMe>
      </div>
      <Status>
        {isOwn && wasSubmitted && !view.password && <Note tone="bad">{t.guide.ownMissing}</Note>}
      </Status>
    </GuidePage>
  );
}
