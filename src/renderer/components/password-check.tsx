import { Eraser } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { Finding } from '../../shared/verdict';
import { useCommon } from '../context';
import type { Judged } from '../hooks/use-verdict';
import { Button } from './button';
import { KeychainNote, Note, Working } from './note';
import { PasswordField } from './password-field';
import { VerdictLine } from './verdict-line';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  judged: Judged | null;
  takesFocus?: boolean;
  /** What to do next. It gives way to a fix that takes one click. */
  children?: ReactNode;
}

function isEdgeSpace(finding: Finding): boolean {
  return finding.code === 'character-not-allowed' && finding.detail === 'edge-space';
}

/** A field with its verdict, the same wherever a password is judged. */
export function PasswordCheck({ judged, children, ...field }: Props): ReactNode {
  const { t, details } = useCommon();
  const group = useRef<HTMLDivElement>(null);
  const { findings = [], cautions = [], length } = judged?.verdict ?? {};
  const weak = findings.filter(({ code }) => code === findings[0]?.code);

  const trim = (): void => {
    field.onChange(field.value.trim());
    group.current?.querySelector('input')?.focus();
  };

  return (
    <div className="stack" ref={group}>
      <PasswordField {...field} length={length} weak={weak} />
      <VerdictLine judged={judged} />
      {findings.some(isEdgeSpace) ? (
        <div className="actions next-action">
          <Button icon={Eraser} onClick={trim}>
            {t.check.trim}
          </Button>
        </div>
      ) : (
        children
      )}
      {cautions.includes('dead-keys') && <Note>{t.check.deadKeys}</Note>}
      {judged && details.loading && <Working />}
      {judged && <KeychainNote lead={t.faults.detailsUnread} fault={details.fault} />}
    </div>
  );
}
