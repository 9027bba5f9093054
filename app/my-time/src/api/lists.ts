import { createContext, use } from 'react';
import { list } from './odata';

export interface Choice {
  code: string;
  name: string;
  /** Shown where it is in use, but not offered. */
  retired?: boolean;
}

export type Lists = Record<'projects' | 'types' | 'activities' | 'locations' | 'travel', Choice[]>;

export async function loadLists(): Promise<Lists> {
  const codes = (entity: string): Promise<Choice[]> => list(entity, { $select: 'code,name', $orderby: 'name' });
  const [projects, types, activities, locations, travel] = await Promise.all([
    list<{ ID: string; name: string; active: boolean }>('Projects', { $select: 'ID,name,active', $orderby: 'name' }),
    codes('EntryTypes'),
    codes('ActivityTypes'),
    codes('WorkLocations'),
    codes('TravelTypes'),
  ]);
  const choices = projects.map(({ ID, name, active }) => ({ code: ID, name, retired: !active }));
  return { projects: choices, types, activities, locations, travel };
}

export const ListsContext = createContext<Lists | undefined>(undefined);
export const useLists = (): Lists => use(ListsContext) as Lists;

export const nameIn = (choices: Choice[], code: string | null): string =>
  choices.find((choice) => choice.code === code)?.name ?? code ?? '';

export const only = (choices: Choice[], codes: string[]): Choice[] =>
  codes.map((code) => ({ code, name: nameIn(choices, code) }));
