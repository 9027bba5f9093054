import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import { LAST_DATE, yearOf, yearPeriod, type IsoDate } from '../../shared/dates';
import { instantOf } from '../../shared/times';
import { valuesOf } from './traces';

export interface Leaver {
  user_ID: string;
  userName: string;
  personnelNumber: string | null;
  lastDay: IsoDate;
  erasableFrom: IsoDate;
  isDue: boolean;
  isDeleted: boolean;
}

/** The history's row of a person's deletion. */
export interface Deletion {
  user_ID: string;
  changedAt: string;
  oldValue: string | null;
}

/** It begins with the end of the year. */
function retention(
  lastDay: IsoDate,
  { settings, today }: CompanyContext,
): Pick<Leaver, 'lastDay' | 'erasableFrom' | 'isDue'> {
  const erasableFrom = yearPeriod(yearOf(lastDay) + settings.retentionYears + 1).from;
  return { lastDay, erasableFrom, isDue: erasableFrom <= today };
}

/** Undefined while the last employment has no end. */
export function asLeaver(context: PersonContext): Leaver | undefined {
  const { ID, name, personnelNumber, employedUntil } = context.person;
  const lastDay = context.calendar.employment?.to ?? employedUntil;
  if (!lastDay || lastDay >= LAST_DATE) return undefined;
  return { user_ID: ID, userName: name, personnelNumber, ...retention(lastDay, context), isDeleted: false };
}

/** Their history can be all that is left of deleted days, so it is kept as long as a leaver's. */
export function deletedAsLeaver({ user_ID, changedAt, oldValue }: Deletion, context: CompanyContext): Leaver {
  const held = (name: string): string | undefined => valuesOf(name, { field: null, value: oldValue })[0];
  return {
    user_ID,
    userName: held('name') ?? user_ID,
    personnelNumber: held('personnelNumber') ?? null,
    ...retention(context.zone.wallClock(instantOf(changedAt)).date, context),
    isDeleted: true,
  };
}
