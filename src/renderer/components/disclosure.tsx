import { ChevronRight } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useScrollIntoView } from '../hooks/use-scroll-into-view';

interface Props {
  summary: string;
  /** Stands beside the summary while it is closed. */
  aside?: string;
  startOpen?: boolean;
  variant?: 'row' | 'link';
  children: ReactNode;
}

/** The content exists only while open, so a closed one never asks the keychain for anything. */
export function Disclosure({
  summary,
  aside,
  startOpen = false,
  variant = 'row',
  children,
}: Props): ReactNode {
  const [open, setOpen] = useState(startOpen);
  const details = useRef<HTMLDetailsElement>(null);
  useScrollIntoView(details);
  return (
    <details
      ref={details}
      className={variant}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <ChevronRight />
        {summary}
        {aside && !open && <span className="hint">{aside}</span>}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
