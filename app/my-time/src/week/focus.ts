/** Focuses the start of a day's line at once, since the next key may already be on its way. -1 is the last line. */
export function focusLine(day: Element | null | undefined, index = 0): void {
  [...(day?.querySelectorAll<HTMLElement>('.start ui5-input') ?? [])].at(index)?.focus();
}

export function focusNextDay(day: Element | null): void {
  let next = day?.nextElementSibling;
  while (next && !next.querySelector('.start')) next = next.nextElementSibling;
  focusLine(next);
}

/** Comes back to a day that was refused. */
export function focusFault(day: Element | null): void {
  // After the query cache's own timer, which draws the error.
  setTimeout(() =>
    requestAnimationFrame(() => {
      const field = day?.querySelector<HTMLElement>('[value-state="Negative"], [aria-invalid="true"]');
      (field ?? day?.querySelector<HTMLElement>('ui5-input'))?.focus();
    }),
  );
}

/** A day is inert while it is saved, which drops the focus. This brings it back, without opening a phone's keyboard. */
export function keepFocus(day: HTMLElement | null): void {
  if (document.activeElement === document.body) day?.focus({ preventScroll: true });
}
