import type { SyntheticEvent } from 'react';

/** The text field within a web component, if the event comes from there. */
export function innerInput({ nativeEvent }: SyntheticEvent): HTMLInputElement | undefined {
  const [source] = nativeEvent.composedPath();
  return source instanceof HTMLInputElement ? source : undefined;
}
