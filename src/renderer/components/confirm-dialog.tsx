import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from './button';

interface Props {
  title: string;
  text: string;
  safeLabel: string;
  riskyLabel: string;
  onSafe: () => void;
  onRisky: () => void;
  /** The other answer is the usual one, and gets no warning colour. */
  isRoutine?: boolean;
  children?: ReactNode;
}

/** The safe answer has the focus, and Esc gives it too. */
export function ConfirmDialog(props: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, hands the focus back.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      aria-describedby={`${id}-text`}
      onCancel={props.onSafe}
    >
      <div className="stack">
        <h2 id={id}>{props.title}</h2>
        <div id={`${id}-text`} className="stack">
          <p>{props.text}</p>
          {props.children}
        </div>
        <div className="actions">
          <Button look={props.isRoutine ? 'plain' : 'primary'} onClick={props.onSafe}>
            {props.safeLabel}
          </Button>
          <Button look={props.isRoutine ? 'primary' : 'danger'} onClick={props.onRisky}>
            {props.riskyLabel}
          </Button>
        </div>
      </div>
    </dialog>
  );
}
