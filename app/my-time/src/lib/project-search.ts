export interface Searchable {
  code: string;
  name: string;
  number?: string | null;
}

const folded = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');

/**
 * The projects whose name or number holds every typed word, whatever the case and accents.
 * One that is named exactly comes first, then the `recent` ones in their order, then the others in theirs.
 */
export function searchProjects<T extends Searchable>(projects: T[], recent: string[], typed: string): T[] {
  const query = folded(typed).trim();
  const words = query.split(/\s+/);
  const rank = ({ code, name, number }: T): number => {
    if (query && [name, number ?? ''].some((text) => folded(text) === query)) return -1;
    return recent.includes(code) ? recent.indexOf(code) : recent.length;
  };
  return projects
    .filter(({ name, number }) => words.every((word) => folded(`${name} ${number ?? ''}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
