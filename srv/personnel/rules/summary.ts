import { isFlexible, usualWeekOf } from '../../people/rules/contract';
import { monthStatus, type MonthStatus } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { LAST_DATE, later, monthPeriod, type IsoDate, type IsoMonth, type Period } from '../../shared/dates';

export interface PersonSummary {
  userId: string;
  name: string;
  personnelNumber: string | null;
  approverName: string | null;
  active: boolean;
  state: 'employed' | 'coming' | 'left' | 'none';
  employedFrom: IsoDate | null;
  employedUntil: IsoDate | null;
  weeklyMinutes: number | null;
  monthlyMinutes: number | null;
  monthStatus: MonthStatus | 'open' | null;
}

export function summaryOf(context: PersonContext, month: IsoMonth, approverName?: string): PersonSummary {
  const { person, calendar, today } = context;
  const employment = calendar.employments.find(({ to }) => to >= today) ?? calendar.employments.at(-1);
  const contract = employment && calendar.nearestContract(later(today, employment.from));
  return {
    userId: person.ID,
    name: person.name,
    personnelNumber: person.personnelNumber,
    approverName: approverName ?? null,
    active: person.active,
    state: stateOf(employment, today),
    employedFrom: employment?.from ?? null,
    employedUntil: employment && employment.to < LAST_DATE ? employment.to : null,
    weeklyMinutes: contract && !isFlexible(contract) ? Math.round(usualWeekOf(contract).minutes) : null,
    monthlyMinutes: contract?.monthlyMinutes ?? null,
    monthStatus: monthStatus(person, month) ?? (calendar.trackedPart(monthPeriod(month)) ? 'open' : null),
  };
}

function stateOf(employment: Period | undefined, today: IsoDate): PersonSummary['state'] {
  if (!employment) return 'none';
  if (employment.to < today) return 'left';
  return employment.from > today ? 'coming' : 'employed';
}
