import { useEffect, type RefObject } from 'react';

/** The focus is on one of these while a page has just opened, or while the person types. */
const LEAVE_IN_PLACE = 'h1, .to-do, input:is([type=text], [type=password], :not([type]))';

/** Brings an element into view when it grows in answer to a click, so that no result goes unseen. */
export function useScrollIntoView(element: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const target = element.current;
    if (!target) return;
    let lastHeight = Infinity;
    const observer = new ResizeObserver(() => {
      const hasGrown = target.offsetHeight > lastHeight;
      lastHeight = target.offsetHeight;
      if (hasGrown && !document.activeElement?.matches(LEAVE_IN_PLACE))
        target.scrollIntoView({ block: 'nearest' });
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
}
