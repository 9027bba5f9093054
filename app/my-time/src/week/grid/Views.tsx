import type { ReactNode } from 'react';
import type { IsoDate } from '../../lib/dates';
import { SubNavigation } from '../../parts/SubNavigation';
import { useRoute } from '../../shell/route';
import { texts } from './texts';

const GRID = 'projects';

export const useShowsGrid = (): boolean => useRoute().rest[0] === GRID;
export const weekAddress = (date: IsoDate, grid: boolean): string => `#/week/${date}${grid ? `/${GRID}` : ''}`;

export function Views({ date }: { date: IsoDate }): ReactNode {
  const showsGrid = useShowsGrid();
  const links = [false, true].map((grid) => ({
    href: weekAddress(date, grid),
    text: grid ? texts.byProject : texts.byDay,
    current: grid === showsGrid,
  }));
  return <SubNavigation label={texts.views} links={links} />;
}
