import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { PasswordKind } from '../../shared/verdict';
import { bridge } from '../bridge';
import { KindChoice } from '../components/kind-choice';
import { StrengthBars } from '../components/meter';
import { TestRuntimeNotice } from '../components/notices';
import { PasswordCheck } from '../components/password-check';
import { WayOn } from '../components/way-on';
import { useCommon } from '../context';
import { useNotice } from '../hooks/use-notice';
import { useVerdict } from '../hooks/use-verdict';

function closeOnEscape({ key }: KeyboardEvent): void {
  if (key === 'Escape') void bridge.ask('quick:close');
}

export function QuickCheck(): ReactNode {
  const { t } = useCommon();
  const [kind, setKind] = useState<PasswordKind>('account');
  const [password, setPassword] = useState('');
  const judged = useVerdict(password, kind);
  // Each closing makes a new field. Orca hears of an emptied one only at the next opening, and
  // then moves to it without a word.
  const [closings, setClosings] = useState(0);
  useNotice('conceal', () => setClosings((count) => count + 1));
  // Done at once, so that the first keystroke after the next opening lands in the field.
  useLayoutEffect(() => {
    document.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  }, [closings]);

  useEffect(() => {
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
          key={closings}
          label={t.check.field[kind]}
          value={password}
          onChange={setPassword}
          judged={judged}
          takesFocus
        >
          <WayOn password={password} kind={kind} passes={judged?.verdict.ok ?? false} />
        </PasswordCheck>
        <footer>
          <StrengthBars kind={kind} judged={judged} />
        </footer>
      </div>
    </main>
  );
}
