import { CircleCheck, CircleDashed, TriangleAlert, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { useCommon } from '../context';
import { Button } from './button';

const ICONS = { info: CircleDashed, good: CircleCheck, warning: TriangleAlert };

interface Props {
  /** `good` reports an errand that has just been finished. */
  tone?: keyof typeof ICONS;
  /** One short sentence. */
  text: string;
  /** Leads straight to the step that is left. */
  action?: { label: string; onClick: () => void };
  onDismiss?: () => void;
}

/** One row of what is left to do, on Home. */
export function ToDo({ tone = 'info', text, action, onDismiss }: Props): ReactNode {
  const { home } = useCommon().t;
  const textId = useId();
  const Icon = ICONS[tone];
  const dismiss = (): void => {
    onDismiss?.();
    // The button that has the focus is about to go.
    document.querySelector('h1')?.focus();
  };

  return (
    // Home starts the focus on the first row, so that Tab does not pass over the list.
    <li className={`to-do ${tone}`} tabIndex={-1} data-autofocus>
      <Icon />
      <p id={textId} data-announce>
        {text}
      </p>
      {action && (
        <Button aria-describedby={textId} onClick={action.onClick}>
          {action.label}
        </Button>
      )}
      {onDismiss && (
        <Button
          variant="quiet"
          icon={X}
          aria-label={home.dismiss}
          aria-describedby={textId}
          title={home.dismiss}
          onClick={dismiss}
        />
      )}
    </li>
  );
}
