import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';

const [MARGIN, WIDTH, HEIGHT] = [8, 340, 320];

/** Lies under its anchor, or above it if there is more room. In the top layer, no dialog or card clips it. */
export function Popup({ anchor, children }: { anchor: RefObject<HTMLElement | null>; children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [popup, field, view] = [ref.current, anchor.current, window.visualViewport];
    if (!popup || !field || !view) return;
    const place = (): void => {
      const box = field.getBoundingClientRect();
      const { clientWidth } = document.documentElement;
      // The visual viewport ends at a phone's keyboard.
      const [above, below] = [box.top - view.offsetTop, view.offsetTop + view.height - box.bottom];
      const rises = below < HEIGHT && above > below;
      const width = Math.min(Math.max(box.width, WIDTH), clientWidth - 2 * MARGIN);
      Object.assign(popup.style, {
        width: `${width}px`,
        maxHeight: `${Math.min(HEIGHT, (rises ? above : below) - MARGIN)}px`,
        left: `${Math.min(box.left, clientWidth - width - MARGIN)}px`,
        top: `${rises ? box.top - 2 : box.bottom + 2}px`,
        translate: rises ? '0 -100%' : '',
      });
    };
    place();
    popup.showPopover();
    const listening = new AbortController();
    window.addEventListener('scroll', place, { capture: true, signal: listening.signal });
    view.addEventListener('resize', place, { signal: listening.signal });
    return () => listening.abort();
  }, [anchor]);
  return (
    // A press must leave the focus in the field.
    <div ref={ref} popover="manual" className="search-popup" onMouseDown={(event) => event.preventDefault()}>
      {children}
    </div>
  );
}
