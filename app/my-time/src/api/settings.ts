import { useQuery } from '@tanstack/react-query';
import { useMe } from './me';
import { list } from './odata';

interface Settings {
  leaveNeedsApproval: boolean;
  longestDayMinutes: number;
}

export const useSettings = (): Settings | undefined =>
  useQuery({
    queryKey: ['settings'],
    queryFn: () => list<Settings>('Customizing', { $select: 'leaveNeedsApproval,longestDayMinutes' }),
  }).data?.[0];

/** Whether the service would refuse leave that the signed-in person writes into a day. Undefined until it is known. */
export function useMustRequestLeave(): boolean | undefined {
  const { isAdmin } = useMe();
  const settings = useSettings();
  return settings && !isAdmin && settings.leaveNeedsApproval;
}
