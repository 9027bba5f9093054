/** "Müller" is found by "muller" and by "mueller". */
function spellings(text: string): string {
  const lower = text.toLowerCase().normalize('NFD').replaceAll('ß', 'ss');
  return `${lower} ${lower.replaceAll('\u0308', 'e')}`.replace(/\p{M}/gu, '');
}

/** Prepares the rows once. The result finds those that have every word of a search in one of their texts. */
export function searchIn<T>(rows: T[], textsOf: (row: T) => (string | null)[]): (search: string) => T[] {
  const known = rows.map((row) => spellings(textsOf(row).join(' ')));
  return (search) => {
    const words = search.split(/[\s,]+/).map((word) => spellings(word).split(' '));
    return rows.filter((_, index) => words.every((word) => word.some((each) => known[index]?.includes(each))));
  };
}
