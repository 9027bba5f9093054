import { createContext, use } from 'react';
import { kindsOf, type Kind, type KindRow } from './kinds';
import { list } from './odata';

export interface Choice {
  code: string;
  name: string;
  /** Shown where it is in use, but not offered. */
  retired?: boolean;
}

export type Project = Choice & { number?: string | null };

export type Lists = Record<'activities' | 'locations' | 'travel', Choice[]> & { projects: Project[]; types: Kind[] };

export async function loadLists(): Promise<Lists> {
  const codes = (entity: string): Promise<Choice[]> => list(entity, { $select: 'code,name', $orderby: 'name' });
  const [projects, types, activities, locations, travel] = await Promise.all([
    list<{ ID: string; name: string; number: string | null; active: boolean }>('Projects', {
      $select: 'ID,name,number,active',
      $orderby: 'name',
    }),
    list<KindRow>('EntryTypes', { $select: 'code,name,basedOn_code', $orderby: 'name' }),
    codes('ActivityTypes'),
    codes('WorkLocations'),
    codes('TravelTypes'),
  ]);
  const choices = projects.map(({ ID, name, number, active }) => ({ code: ID, name, number, retired: !active }));
  return { projects: choices, types: kindsOf(types), activities, locations, travel };
}

export const ListsContext = createContext<Lists | undefined>(undefined);
export const useLists = (): Lists => use(ListsContext) as Lists;

export const nameIn = (choices: Choice[], code: string | null): string =>
  choices.find((choice) => choice.code === code)?.name ?? code ?? '';
