/** What a page of HR gets: `#/hr/people/anna/contracts` gives People `['anna', 'contracts']`. */
export interface HrPageProps {
  path: string[];
}

export const hrAddress = (page: string, ...path: string[]): string =>
  `#/hr/${[page, ...path].map(encodeURIComponent).join('/')}`;
