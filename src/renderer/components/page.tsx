import { useLayoutEffect, useRef, type ReactNode } from 'react';

interface Props {
  title: string;
  /** Stands above the title: the step, or the way back. */
  above?: ReactNode;
  children: ReactNode;
}

/** A new page takes the focus: to its `data-autofocus` field, or else to its heading. */
export function Page({ title, above, children }: Props): ReactNode {
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
    const field = page.current?.querySelector<HTMLElement>('[data-autofocus]');
    (field ?? page.current?.querySelector('h1'))?.focus();
  }, []);

  return (
    <div className="page" ref={page}>
      <header>
        {above}
        <h1 tabIndex={-1}>{title}</h1>
      </header>
      {children}
    </div>
  );
}
