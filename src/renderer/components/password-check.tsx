import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isLengthFault, mainFinding } from '../../shared/fix';
import type { Advice } from '../../shared/messages/types';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useFix, type Replacement } from '../hooks/use-fix';
import { useReveal, type RevealControl } from '../hooks/use-reveal';
import type { Judged } from '../hooks/use-verdict';
import { CopyFixed, FixOffer, UndoFix } from './fix-offer';
import { NextAction } from './next-action';
import { KeychainNote, Note, Status, Working } from './note';
import { PasswordField } from './password-field';
import { DeadKeysNote, VerdictLine } from './verdict-line';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  judged: Judged | null;
  /** A fixed or fresh password must not resemble this one. */
  otherPassword?: string;
  /** A warning about a password that passes. */
  warning?: Advice;
  /** From `useReveal`, for a page that steers the reveal itself. */
  control?: RevealControl;
  /** Called with the field's password if the app made it, and otherwise with null. */
  onNewPassword?: (password: string | null) => void;
  takesFocus?: boolean;
  /** Stands right under the field, where it does not move as the verdict changes. */
  meter?: ReactNode;
  /**
   * Offers to take a passing password to its guide. For a page with no primary button of its own.
   */
  leadsToGuide?: boolean;
}

/** With only stray white space removed, it is still the person's own, and the app must not keep it. */
function isNewPassword({ changes }: Replacement): boolean {
  return changes?.some((change) => change !== 'trimmed') ?? true;
}

/** A field with its verdict and the offer of a fix, the same wherever a password is judged. */
export function PasswordCheck(props: Props): ReactNode {
  const { judged, otherPassword, warning, meter, leadsToGuide, onNewPassword, ...field } = props;
  const { t, details } = useCommon();
  const group = useRef<HTMLDivElement>(null);
  const ownControl = useReveal();
  const control = props.control ?? ownControl;
  const { offer, accept, replacement, undo, isImpossible } = useFix({
    ...field,
    judged,
    otherPassword,
  });
  const { findings = [], length } = judged?.verdict ?? {};
  const shown = mainFinding(findings);
  const weak = findings.filter(({ code }) => code === shown?.code);
  const isBeyondFixing = offer === 'fresh' && !findings.some(isLengthFault);

  const newPassword = replacement && isNewPassword(replacement) ? replacement.password : null;
  const [reveal, setReveal] = control;
  const isRevealed = reveal !== 'masked';
  const [wasSeen, setSeen] = useState(false);
  if (newPassword && isRevealed && !wasSeen) setSeen(true);
  if (!newPassword && wasSeen) setSeen(false);
  useEffect(() => {
    if (isRevealed && newPassword) void bridge.ask('fix:shown', { password: newPassword });
  }, [isRevealed, newPassword]);
  useEffect(() => onNewPassword?.(newPassword), [onNewPassword, newPassword]);

  // The button that was pressed goes away, so the focus needs another place.
  const runAndFocusField = (action: () => void): void => {
    action();
    group.current?.querySelector('input')?.focus();
  };

  return (
    <div className="stack" ref={group}>
      <PasswordField {...field} length={length} weak={weak} control={control} />
      {meter}
      <VerdictLine judged={judged} warning={warning} isBeyondFixing={isBeyondFixing} />
      <Status>
        {replacement && <p className="fixed">{t.check.fix.done(replacement.changes)}</p>}
        {isImpossible && <Note tone="warning">{t.generate.impossible}</Note>}
      </Status>
      <DeadKeysNote judged={judged} />
      <div className="actions next-action">
        {leadsToGuide && judged?.verdict.ok && (
          <NextAction
            request={{
              password: field.value,
              kind: judged.kind,
              otherPassword: otherPassword || undefined,
            }}
            showFirst={newPassword && !wasSeen ? () => setReveal('shown') : undefined}
          />
        )}
        {offer && (
          <FixOffer
            offer={offer}
            variant={leadsToGuide ? 'primary' : 'plain'}
            onAccept={() => runAndFocusField(accept)}
          />
        )}
        {newPassword && <CopyFixed password={newPassword} />}
        {replacement && <UndoFix onUndo={() => runAndFocusField(undo)} />}
      </div>
      {judged && details.loading && <Working />}
      {judged && <KeychainNote lead={t.faults.detailsUnread} fault={details.fault} />}
    </div>
  );
}
