import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface Props {
  summary: string;
  startOpen?: boolean;
  look?: 'row' | 'link';
  children: ReactNode;
}

/** The content exists only while open, so a closed one never asks the keychain for anything. */
export function Disclosure({
  summary,
  startOpen = false,
  look = 'row',
  children,
}: Props): ReactNode {
  const [open, setOpen] = useState(startOpen);
  return (
    <details className={look} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight />
        {summary}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
