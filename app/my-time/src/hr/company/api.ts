import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';
import { queryClient } from '../../api/cache';
import type { Choice } from '../../api/lists';
import { inPath, type Written } from '../../api/odata';

/** A row of AdminService, by its elements' names. */
export type Row = Record<string, unknown>;

export const useRows = <T>(path: string, options?: Record<string, string>): UseQueryResult<T[]> =>
  useQuery({ queryKey: ['company', path, options], queryFn: () => admin.list<T>(path, options) });

export const SETTINGS = 'Customizing(ID=1,IsActiveEntity=true)';

export const useSettings = (): UseQueryResult<Row> =>
  useQuery({ queryKey: ['company', SETTINGS], queryFn: () => admin.read<Row>(SETTINGS) });

export const useRegions = (): UseQueryResult<Choice[]> => useRows('Region', { $select: 'code,name', $orderby: 'name' });

export const byId = (entity: string, ID: string): string => `${entity}(ID=${ID},IsActiveEntity=true)`;
export const byCode = (entity: string, code: string): string => `${entity}(code=${inPath(code)},IsActiveEntity=true)`;

/** Other changes leave the lists of projects and kinds alone, which all screens share. */
async function write(method: string, path: string, body?: Row): Promise<Written<unknown>> {
  const written = await admin.write(method, path, body);
  await queryClient.invalidateQueries({ queryKey: ['lists'] });
  return written;
}

export const create = (entity: string, row: Row): Promise<Written<unknown>> =>
  write('POST', entity, { ...row, IsActiveEntity: true });
export const update = (path: string, changes: Row): Promise<Written<unknown>> => write('PATCH', path, changes);
export const remove = (path: string): Promise<Written<unknown>> => write('DELETE', path);
