import { useQuery } from '@tanstack/react-query';
import { addDays } from '../lib/dates';
import { useMe } from './me';
import { list, quoted } from './odata';

const DAYS = 60;
const NONE: string[] = [];

/** The projects of the signed-in person's own bookings, the latest first. */
export function useRecentProjects(): string[] {
  const { ID, today } = useMe();
  const load = async (): Promise<string[]> => {
    const own = `user_ID eq ${quoted(ID)} and workDate ge ${addDays(today, -DAYS)} and project_ID ne null`;
    const rows = await list<{ project_ID: string }>('ProjectHours', {
      $apply: `filter(${own})/groupby((workDate,project_ID))`,
      $orderby: 'workDate desc,project_ID',
    });
    return [...new Set(rows.map(({ project_ID }) => project_ID))];
  };
  return useQuery({ queryKey: ['recent-projects', ID, today], queryFn: load }).data ?? NONE;
}
