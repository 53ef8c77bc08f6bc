import { ArrowRight } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { GeneratorView } from '../../shared/check';
import type { GeneratorKind } from '../../shared/generator';
import { hasEduroamPassword } from '../../shared/policy-rules';
import { bridge } from '../bridge';
import { Button } from '../components/button';
import { Choice, optionsFrom } from '../components/choice';
import { Disclosure } from '../components/disclosure';
import { EarlierPasswords } from '../components/earlier-passwords';
import { GuessTimes, StrengthBars } from '../components/meter';
import { KeychainNote, Note, Working } from '../components/note';
import { Page } from '../components/page';
import { SecretCard } from '../components/secret-card';
import { DeadKeysNote, VerdictLine } from '../components/verdict-line';
import { useApp, useCommon } from '../context';
import { useOptimisticSetting } from '../hooks/use-optimistic-setting';
import { GeneratorControls } from './generator-controls';

export function GenerateScreen(): ReactNode {
  const { t } = useCommon();
  const { generator } = useApp();
  useEffect(() => void bridge.ask('generator:open', {}), []);
  return (
    <Page title={t.generate.title}>
      {generator ? <Generator {...generator} /> : <Working />}
      <EarlierPasswords />
    </Page>
  );
}

function Generator({ options, limits, result }: GeneratorView): ReactNode {
  const { t, details, policy } = useCommon();
  const app = useApp();
  const [chosenKind, setKind] = useOptimisticSetting(options.kind, (kind) =>
    bridge.ask('generator:open', { kind }),
  );
  const kinds: GeneratorKind[] = ['complex'];
  if (limits.words) kinds.unshift('passphrase');
  if (hasEduroamPassword(policy)) kinds.push('eduroam');
  const kind = options.kind === 'eduroam' ? 'eduroam' : 'account';
  const guide = kind === 'eduroam' ? 'eduroam' : 'change';
  const judged = result && ({ verdict: result.verdict, kind } as const);

  const startGuide = async (): Promise<void> => {
    await bridge.ask('generator:use');
    app.go(guide);
  };
  const swap = (position: number): void => void bridge.ask('generator:swap', { position });

  return (
    <>
      <div className="field">
        <Choice
          legend={t.generate.kindLegend}
          hideLegend
          options={optionsFrom(kinds, t.generate.kinds)}
          value={chosenKind}
          onChange={setKind}
        />
        <p className="hint">{t.generate.about[options.kind]}</p>
      </div>
      {result ? (
        <SecretCard
          label={t.guide.newPassword}
          secret={result.password}
          weak={result.verdict.findings.slice(0, 1)}
          onSwap={options.kind === 'passphrase' ? swap : undefined}
          onAnother={() => void bridge.ask('generator:draw', options)}
        />
      ) : (
        <Note tone="warning">{t.generate.impossible}</Note>
      )}
      <KeychainNote lead={t.faults.detailsUnread} fault={details.fault} />
      {judged?.verdict.ok === false && <VerdictLine judged={judged} />}
      {judged && <StrengthBars kind={kind} judged={judged} />}
      <DeadKeysNote judged={judged} />
      <GeneratorControls options={options} limits={limits} />
      {result?.verdict.ok && (
        <div className="actions">
          <Button variant="primary" icon={ArrowRight} onClick={() => void startGuide()}>
            {t.generate.use}
          </Button>
        </div>
      )}
      {judged && (
        <Disclosure summary={t.generate.details} variant="link">
          <GuessTimes judged={judged} entropy={result.entropy} />
        </Disclosure>
      )}
    </>
  );
}
