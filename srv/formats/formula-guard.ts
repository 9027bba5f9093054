/** Text that a spreadsheet would run, and text that only looks as if it had been guarded. */
const NEEDS_GUARD = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** CSV has no types, so an apostrophe keeps such text from being taken for a formula. */
export const guarded = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);

export const unguarded = (text: string): string =>
  text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
