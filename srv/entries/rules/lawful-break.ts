import { requiredBreak } from '../../company/rules/company';
import { isYoung, youngBreak } from '../../people/rules/age';
import type { PersonContext } from '../../people/rules/person-context';
import type { IsoDate } from '../../shared/dates';

type Context = Pick<PersonContext, 'settings' | 'person'>;

/** The break that so much work needs, by the settings and under 18 by the JArbSchG. */
export const breakNeeded = (context: Context, date: IsoDate, workedMinutes: number): number =>
  Math.max(requiredBreak(context.settings, workedMinutes), isYoung(context, date) ? youngBreak(workedMinutes) : 0);

/** The break of a day that names none. */
export const usualBreak = ({ settings }: Pick<Context, 'settings'>, spanMinutes: number): number =>
  spanMinutes > settings.breakAfterMinutes ? settings.defaultBreakMinutes : 0;

/** The usual break, or the one that the work which it leaves needs. */
export function lawfulBreak(context: Context, date: IsoDate, spanMinutes: number): number {
  const usual = usualBreak(context, spanMinutes);
  return Math.max(usual, breakNeeded(context, date, spanMinutes - usual));
}
