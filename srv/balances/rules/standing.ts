import type { VacationLedger } from './vacation-ledger';
import { openingOf } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { later, yearOf } from '../../shared/dates';

export interface Standing {
  userId: string;
  balanceMinutes: number;
  remainingDays: number;
}

/** Today's figures, or those of the first morning if the accounts have yet to open. */
export function standingOf({ person, calendar, today }: PersonContext, total = 0, ledger?: VacationLedger): Standing {
  const opening = openingOf(person);
  return {
    userId: person.ID,
    // The total leaves out what lies ahead.
    balanceMinutes: total + (opening && opening.date > today ? opening.minutes : 0),
    remainingDays: ledger?.balance(yearOf(later(today, calendar.tracked?.from ?? today))).remainingDays ?? 0,
  };
}
