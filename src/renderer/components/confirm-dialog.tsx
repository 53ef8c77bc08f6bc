import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from './button';

interface Props {
  title: string;
  text: string;
  safeLabel: string;
  riskyLabel: string;
  onSafe: () => void;
  onRisky: () => void;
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
        <p id={`${id}-text`}>{props.text}</p>
        <div className="actions">
          <Button look="primary" onClick={props.onSafe}>
            {props.safeLabel}
          </Button>
          <Button look="danger" onClick={props.onRisky}>
            {props.riskyLabel}
          </Button>
        </div>
      </div>
    </dialog>
  );
}
