import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';

/** Whether nobody has a contract yet. Only an admin may ask. */
export const useIsEmptyCompany = (enabled = true): UseQueryResult<boolean> =>
  useQuery({
    queryKey: ['empty-company'],
    queryFn: async () => (await admin.list('Contracts', { $select: 'ID', $top: '1' })).length === 0,
    enabled,
  });
