import { useEffect, useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { announce } from '../announce';

interface Props {
  title: string;
  /** Stands above the title: the step, or the way back. */
  above?: ReactNode;
  /** What a screen reader says along with the title. */
  step?: string;
  children: ReactNode;
}

let isFirstPage = true;

/**
 * A new page moves the focus to its first `data-autofocus` element, or else to its heading. A screen
 * reader is told the title, the step and the text of each `data-announce` element.
 */
export function Page({ title, above, step, children }: Props): ReactNode {
  const page = useRef<HTMLDivElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    // The window scrolls when it is low, and `.scroller` otherwise.
    window.scrollTo(0, 0);
    page.current?.closest('.scroller')?.scrollTo(0, 0);
    const field = page.current?.querySelector<HTMLElement>('[data-autofocus]');
    if (field instanceof HTMLInputElement && isFirstPage) {
      // As a named region, the page has its title read before the field. That works only for the
      // window's first page: Orca skips the name if the element that had the focus was removed.
      page.current?.setAttribute('role', 'region');
      page.current?.setAttribute('aria-labelledby', id);
    }
    isFirstPage = false;
    (field ?? page.current?.querySelector('h1'))?.focus();
  }, [id]);
  useEffect(() => {
    const isNamed = page.current?.hasAttribute('aria-labelledby');
    const extras = page.current?.querySelectorAll('[data-announce]') ?? [];
    const extraTexts = Array.from(extras, ({ textContent }) => textContent);
    return announce([isNamed ? '' : title, step, ...extraTexts].filter(Boolean).join('. '));
  }, [title, step]);

  return (
    <div className="page" ref={page}>
      <header>
        {above}
        <h1 id={id} tabIndex={-1}>
          {title}
        </h1>
      </header>
      {children}
    </div>
  );
}
