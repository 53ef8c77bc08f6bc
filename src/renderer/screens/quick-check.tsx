import { useEffect, useState, type ReactNode } from 'react';
import type { PasswordKind } from '../../shared/verdict';
import { bridge } from '../bridge';
import { KindChoice } from '../components/kind-choice';
import { StrengthBars } from '../components/meter';
import { TestRuntimeNotice } from '../components/banners';
import { PasswordCheck } from '../components/password-check';
import { useCommon } from '../context';
import { useMainEvent } from '../hooks/use-main-event';
import { useVerdict } from '../hooks/use-verdict';

function focusField(): void {
  document.querySelector<HTMLElement>('[data-autofocus]')?.focus();
}

function closeOnEscape({ key }: KeyboardEvent): void {
  if (key === 'Escape') void bridge.ask('quick:close');
}

export function QuickCheck(): ReactNode {
  const { t } = useCommon();
  const [kind, setKind] = useState<PasswordKind>('account');
  const [password, setPassword] = useState('');
  const judged = useVerdict(password, kind);
  // Done on closing, so that the first keystroke after the next opening lands in the field.
  useMainEvent('conceal', focusField);

  useEffect(() => {
    focusField();
    window.addEventListener('keydown', closeOnEscape);
    return () => window.removeEventListener('keydown', closeOnEscape);
  }, []);

  return (
    <main className="quick" aria-label={t.desktop.quickCheck}>
      <TestRuntimeNotice />
      <div className="stack">
        <header>
          <div>
            <h1>{t.desktop.quickCheck}</h1>
            <p className="hint">{t.desktop.escapeCloses}</p>
          </div>
          <KindChoice value={kind} onChange={setKind} />
        </header>
        <PasswordCheck
          label={t.check.field[kind]}
          value={password}
          onChange={setPassword}
          judged={judged}
          takesFocus
          meter={<StrengthBars kind={kind} judged={judged} />}
          leadsToGuide
        />
      </div>
    </main>
  );
}
