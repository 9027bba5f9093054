export interface Searchable {
  code: string;
  name: string;
  number?: string | null;
}

const folded = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');

export const isNamed = (project: Searchable | undefined, typed: string): boolean =>
  [project?.name, project?.number].some((text) => text && folded(text) === folded(typed).trim());

/**
 * The projects whose name or number holds every typed word, whatever the case and accents.
 * One that is named exactly comes first, then the `recent` ones in their order, then the others in theirs.
 */
export function searchProjects<T extends Searchable>(projects: T[], recent: string[], typed: string): T[] {
  const query = folded(typed).trim();
  const words = query.split(/\s+/);
  const rank = (project: T): number => {
    if (isNamed(project, query)) return -1;
    return recent.includes(project.code) ? recent.indexOf(project.code) : recent.length;
  };
  return projects
    .filter(({ name, number }) => words.every((word) => folded(`${name} ${number ?? ''}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
