const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

/** The form in which names are compared: letter case, spacing and the spelling of umlauts do not count. */
export const folded = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[äöüß]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();

/** A map from each word in the comma-separated lists to its meaning. */
export const vocabulary = <T>(entries: [T, string][]): Map<string, T> =>
  new Map(entries.flatMap(([meaning, words]) => words.split(', ').map((word): [string, T] => [word, meaning])));

/** A file repeats the same few dates, names and times; each is worked out once. */
export function remembered<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined && !known.has(text)) known.set(text, (value = compute(text)));
    return value as T;
  };
}
