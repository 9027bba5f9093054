import { isInOffice } from '../../people/rules/approver';
import type { PersonContext } from '../../people/rules/person-context';
import { LAST_DATE } from '../../shared/dates';

export const isAdminToday = (context: PersonContext): boolean => Boolean(context.person.isAdmin) && isInOffice(context);

/** An admin whom no date that is already known will take away: no last day, no fixed term, no gap between contracts. */
export function staysAdmin(context: PersonContext): boolean {
  const { person, calendar, today } = context;
  const ends = calendar.employments.some(({ to }) => to >= today && to < LAST_DATE);
  return isAdminToday(context) && !person.employedUntil && !ends;
}
