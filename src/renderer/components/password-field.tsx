import { ArrowBigUp, Eye, EyeOff, X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { ClipboardEvent, KeyboardEvent, MouseEvent } from 'react';
import { MAX_MESSAGE_TEXT } from '../../shared/limits';
import type { Span } from '../../shared/span';
import { useCommon } from '../context';
import { useMainEvent } from '../hooks/use-main-event';
import { useRemountKey } from '../hooks/use-remount-key';
import { useReveal, type RevealControl } from '../hooks/use-reveal';
import { fromFieldText, replaceSelection, toFieldText } from '../secret-text';
import { Button } from './button';
import { TintedText } from './tinted-text';

/** Tinting takes one element for each character, which makes typing slow beyond this length. */
const MAX_TINTED = 300;

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** As the engine counts it. */
  length?: number;
  weak?: Partial<Span>[];
  takesFocus?: boolean;
  /** From `useReveal`, for a parent that needs to know when the password shows. */
  control?: RevealControl;
  /** Refuses pasting, and is called instead. */
  onPasteRefused?: () => void;
}

/** Undo would bring back a password that has been cleared. */
function refuseUndo(event: InputEvent): void {
  if (event.inputType.startsWith('history')) event.preventDefault();
}

export function PasswordField(props: Props): ReactNode {
  const { label, value, onChange, length, weak, takesFocus, onPasteRefused } = props;
  const { t } = useCommon();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const ownControl = useReveal();
  const [reveal, setReveal] = props.control ?? ownControl;
  const [capsLock, setCapsLock] = useState(false);
  const [isCutOff, setCutOff] = useState(false);
  const isShown = reveal !== 'masked';
  const isTinted = isShown && value.length <= MAX_TINTED;
  const text = toFieldText(value);
  useMainEvent('conceal', () => onChange(''));

  const alignMirror = (): void => mirror.current?.scrollTo(input.current?.scrollLeft ?? 0, 0);
  // Set by hand: React would copy a controlled value into the page as an attribute.
  useLayoutEffect(() => {
    if (input.current && input.current.value !== text) input.current.value = text;
    alignMirror();
  });
  useLayoutEffect(() => {
    const field = input.current;
    setCutOff(isTinted && field !== null && field.scrollWidth > field.clientWidth + 1);
  }, [isTinted, text]);
  // Must come after the effect that sets the text, since setting it moves the caret.
  const remount = useRemountKey(input);
  useLayoutEffect(() => input.current?.addEventListener('beforeinput', refuseUndo), [remount]);

  const readCapsLock = (event: KeyboardEvent | MouseEvent): void =>
    setCapsLock(event.getModifierState('CapsLock'));
  const paste = (event: ClipboardEvent<HTMLInputElement>): void => {
    event.preventDefault();
    const pasted = event.clipboardData.getData('text/plain').slice(0, MAX_MESSAGE_TEXT);
    if (onPasteRefused) onPasteRefused();
    else replaceSelection(event.currentTarget, toFieldText(pasted));
  };
  const clear = (): void => {
    onChange('');
    input.current?.focus();
  };

  return (
    <div className="field" key={remount}>
      <div className="field-head">
        <label className="label" htmlFor={id}>
          {label}
        </label>
        <span role="status" className="caps-lock">
          {capsLock && <ArrowBigUp />}
          {capsLock && t.secret.capsLock}
        </span>
        {length !== undefined && value.length < MAX_MESSAGE_TEXT && (
          <span className="hint">{t.secret.length(length)}</span>
        )}
      </div>
      <div className="password-field">
        <div className={`password-text mono${isTinted ? ' tinted' : ''}`} data-secret>
          {isTinted && (
            <div ref={mirror} className="mirror" aria-hidden>
              <TintedText text={text} weak={weak} />
            </div>
          )}
          <input
            id={id}
            ref={input}
            type={isShown ? 'text' : 'password'}
            autoComplete="off"
            spellCheck={false}
            data-autofocus={takesFocus || undefined}
            onInput={(event) => onChange(fromFieldText(event.currentTarget.value))}
            onPaste={paste}
            onScroll={alignMirror}
            onKeyDown={readCapsLock}
            onKeyUp={readCapsLock}
            onMouseDown={readCapsLock}
            onBlur={() => setCapsLock(false)}
          />
        </div>
        {value && (
          <Button
            variant="quiet"
            icon={X}
            aria-label={t.secret.clear}
            title={t.secret.clear}
            onClick={clear}
          />
        )}
        <Button
          variant="quiet"
          icon={isShown ? EyeOff : Eye}
          onClick={() => setReveal(isShown ? 'masked' : 'shown')}
        >
          {isShown ? t.secret.hide : t.secret.show}
        </Button>
      </div>
      {isTinted && isCutOff && (
        <p className="whole-password mono" data-secret aria-hidden>
          <TintedText text={text} weak={weak} />
        </p>
      )}
    </div>
  );
}
