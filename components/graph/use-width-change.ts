import { useEffect, useEffectEvent } from 'react';
import type { RefObject } from 'react';

/** Calls `handler` whenever the element becomes wider or narrower. */
export function useWidthChange(element: RefObject<HTMLElement | null>, handler: () => void): void {
  const run = useEffectEvent(handler);
  useEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    let width = target.clientWidth;
    const observer = new ResizeObserver(() => {
      if (target.clientWidth === width) return;
      width = target.clientWidth;
      run();
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
}
