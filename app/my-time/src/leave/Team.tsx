import { useQuery } from '@tanstack/react-query';
import teamIcon from '@ui5/webcomponents-icons/dist/group.js';
import type { ReactNode } from 'react';
import { list, range } from '../api/odata';
import type { Day } from '../api/types';
import { monthPeriod, weekdayOf, type IsoDate, type IsoMonth } from '../lib/dates';
import { monthAndYear } from '../lib/format';
import { Empty } from '../parts/Empty';
import { Loaded } from '../parts/Loaded';
import { Card } from '../parts/Page';
import type { TeamDate } from '../team/api';
import { Timeline } from '../team/Timeline';
import { t } from '../texts';

interface Absence {
  user_ID: string;
  userName: string;
  date: IsoDate;
  dayFraction: number;
}

export function Team({ month, days }: { month: IsoMonth; days: Day[] }): ReactNode {
  const query = useQuery({
    queryKey: ['team', month],
    queryFn: () => list<Absence>(`getTeamAbsences(${range(monthPeriod(month))})`),
  });
  return (
    <Card title={t.leave.team(monthAndYear(month))}>
      <Loaded query={query}>
        {(absences) =>
          absences.length === 0 ? (
            <Empty icon={teamIcon} title={t.leave.nobodyAway} />
          ) : (
            <Timeline month={month} people={peopleOf(absences)} dates={datesOf(absences, days)} />
          )
        }
      </Loaded>
    </Card>
  );
}

const peopleOf = (absences: Absence[]): Absence[] => [
  ...new Map(absences.map((each) => [each.user_ID, each])).values(),
];

/** Colleagues' contracts are not shown, so the days off are the reader's own. An absence, being later, covers one. */
function datesOf(absences: Absence[], days: Day[]): TeamDate[] {
  const off = days.filter(({ date, targetMinutes, flexible }) =>
    flexible ? weekdayOf(date) > 4 : targetMinutes === 0,
  );
  return [
    ...peopleOf(absences).flatMap(({ user_ID }) =>
      off.map(({ date }): TeamDate => ({ user_ID, date, state: 'free', dayFraction: 1 })),
    ),
    ...absences.map((each): TeamDate => ({ ...each, state: 'away' })),
  ];
}
