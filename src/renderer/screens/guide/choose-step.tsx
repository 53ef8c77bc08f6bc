import { useState, type ReactNode } from 'react';
import type { CandidateSource } from '../../../shared/guides';
import { FoldedAboutMe } from '../../components/about-me';
import { Choice, optionsFrom } from '../../components/choice';
import { Disclosure } from '../../components/disclosure';
import { StrengthBars } from '../../components/meter';
import { Note, Status } from '../../components/note';
import { PasswordCheck } from '../../components/password-check';
import { PasswordField } from '../../components/password-field';
import { VerdictLine } from '../../components/verdict-line';
import { useCommon } from '../../context';
import { useOptimisticSetting } from '../../hooks/use-optimistic-setting';
import { useMainEvent } from '../../hooks/use-main-event';
import { useVerdict } from '../../hooks/use-verdict';
import { NewPassword } from './new-password';
import { PortalRefused } from './portal-refused';
import { StepPage } from './step-page';
import { send, useGuide, type GuideName } from './use-guide';

const SOURCES: Record<GuideName, CandidateSource[]> = {
  eduroam: ['eduroam', 'own'],
};

interface Props {
  guide: GuideName;
  /** Stands above the choice. */
  children?: ReactNode;
}

export function ChooseStep(props: Props): ReactNode {
  return <Chooser key={useGuide(props.guide).adoptions} {...props} />;
}

function Chooser({ guide, children }: Props): ReactNode {
  const { t } = useCommon();
  const view = useGuide(guide);
  const kind = 'eduroam';
  const [own, setOwn] = useState('');
  const [other, setOther] = useState('');
  const [wasSubmitted, setSubmitted] = useState(false);
  const typed = useVerdict(own, kind, other);
  const held = view.verdict && ({ verdict: view.verdict, kind } as const);
  useMainEvent('conceal', () => setOther(''));

  const type = (text: string): void => {
    setOwn(text);
    setSubmitted(false);
  };
  const pick = (source: CandidateSource): Promise<undefined> =>
    send(guide, { type: 'pick', source });
  const [source, setSource] = useOptimisticSetting(view.source, pick);
  const choose = async (): Promise<void> => {
    await send(guide, { type: 'choose', own: own || undefined, other: other || undefined });
    setSubmitted(true);
  };

  const isOwn = view.source === 'own';
  const showsHeld = !isOwn || (!own && view.password !== null);
  // Only main's verdict knows of the history and of the saved eduroam password.
  const judged = showsHeld || (wasSubmitted && own) ? held : typed;
  const swap = (position: number): void => void send(guide, { type: 'swap', position });

  return (
    <StepPage guide={guide} title={t[guide].choose} onNext={choose}>
      {view.portalRefused && <PortalRefused />}
      {children}
      <Choice
        legend={t.guide.sourceLegend}
        hideLegend
        options={optionsFrom(SOURCES[guide], t.guide.sources)}
        value={source}
        onChange={(chosen) => {
          type('');
          setSource(chosen);
        }}
      />
      {view.cannotGenerate && <Note tone="warning">{t.generate.impossible}</Note>}
      {isOwn && (
        <PasswordCheck label={t.check.field[kind]} value={own} onChange={type} judged={judged} />
      )}
      {isOwn && showsHeld && held?.verdict.ok && <p>{t.guide.ownKept}</p>}
      {showsHeld && (
        <NewPassword
          guide={guide}
          weak={held?.verdict.findings.slice(0, 1)}
          onAnother={isOwn ? undefined : () => void pick(view.source)}
          onSwap={view.source === 'passphrase' ? swap : undefined}
        />
      )}
      {!isOwn && held && <VerdictLine judged={held} />}
      <StrengthBars kind={kind} judged={judged} />
      <div className="rows">
        <FoldedAboutMe />
        {!isOwn && (
          <Disclosure summary={t.eduroam.compare}>
            <PasswordField label={t.check.otherField.eduroam} value={other} onChange={setOther} />
          </Disclosure>
        )}
      </div>
      <Status>
        {isOwn && wasSubmitted && !view.password && <Note tone="bad">{t.guide.ownMissing}</Note>}
      </Status>
    </StepPage>
  );
}
