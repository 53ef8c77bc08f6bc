import { useId, type ReactNode } from 'react';
import { useModal } from '../hooks/use-modal';
import { Button } from './button';

interface Props {
  title: string;
  text: string;
  safeLabel: string;
  riskyLabel: string;
  onSafe: () => void;
  onRisky: () => void;
  /**
   * The risky answer is the expected one here, so it is the primary button and has no warning
   * colour.
   */
  isRoutine?: boolean;
  children?: ReactNode;
}

/** The safe answer has the focus, and Esc gives it too. */
export function ConfirmDialog(props: Props): ReactNode {
  const id = useId();
  const dialog = useModal();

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
          <Button variant={props.isRoutine ? 'plain' : 'primary'} onClick={props.onSafe}>
            {props.safeLabel}
          </Button>
          <Button variant={props.isRoutine ? 'primary' : 'danger'} onClick={props.onRisky}>
            {props.riskyLabel}
          </Button>
        </div>
      </div>
    </dialog>
  );
}
