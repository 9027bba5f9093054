import type { Kind } from '../../company/rules/kinds';
import { isFlexible, isOnCall } from '../../people/rules/contract';
import type { PersonContext } from '../../people/rules/person-context';
import type { WorkCalendar } from '../../people/rules/work-calendar';
import { sum } from '../../shared/collections';
import { partsOf, type Part } from './parts';
import { isPlanned, type TimeEntry } from './time-entry';

export const FIGURES = [
  ...(['targetMinutes', 'creditedMinutes', 'unpaidMinutes', 'sickPay'] as const),
  ...(['absenceDays', 'secondDays', 'vacationDays', 'sickDays'] as const),
];

/** What the calendar makes of a day. */
export function figuresOf(
  { calendar, kinds }: PersonContext,
  entry: TimeEntry,
): Pick<TimeEntry, (typeof FIGURES)[number]> {
  const all = priced(calendar, entry, partsOf(kinds, entry));
  const sickPay = all.some(({ kind }) => kind.account === 'sickness') ? (entry.sickPay ?? 'paid') : null;
  const isUnpaid = ({ unpaid, account }: Kind): boolean => unpaid ?? (account === 'sickness' && sickPay !== 'paid');
  // On call there is no target to cover, so credit that is not paid would be time gained.
  const gainsNothing = all.length > 0 && isOnCall(calendar.contractOn(entry.workDate));
  const parts = gainsNothing ? all.map((part) => (isUnpaid(part.kind) ? { ...part, credit: 0 } : part)) : all;
  const daysIn = (account: Kind['account']): number =>
    sum(parts, ({ kind, days }) => (kind.account === account ? days : 0));
  return {
    targetMinutes: calendar.target(entry.workDate),
    creditedMinutes: sum(parts, ({ credit }) => credit),
    unpaidMinutes: sum(parts, ({ kind, credit }) => (isUnpaid(kind) ? credit : 0)),
    sickPay,
    absenceDays: parts[0]?.days ?? 0,
    secondDays: parts[1]?.days ?? 0,
    vacationDays: daysIn('vacation'),
    sickDays: daysIn('sickness'),
  };
}

/** What each absence of the day costs, and what it covers. Together they never cover more than the day is worth. */
export function priced(
  calendar: WorkCalendar,
  entry: TimeEntry,
  parts: Part[],
): { kind: Kind; days: number; credit: number }[] {
  if (parts.length === 0) return [];
  const { workDate, workedMinutes } = entry;
  const contract = calendar.contractOn(workDate);
  const due = isFlexible(contract) && entry.beyondWeek ? 0 : calendar.dueShare(workDate);
  const dayMinutes = isOnCall(contract) ? (entry.averageMinutes ?? 0) : calendar.contractMinutes(workDate);
  const minutesOf = (share: number): number => Math.ceil(share * dayMinutes);
  let used = 0;
  const shares = parts.map(({ kind, fraction }) => {
    const days = Math.min(fraction, due - used);
    const minutes = minutesOf(used + days) - minutesOf(used);
    used += days;
    return { kind, days, minutes };
  });
  // Work fills a free half first, and then takes the place of sickness.
  let beyond = Math.max(0, workedMinutes - (minutesOf(due) - minutesOf(used)));
  return shares.map(({ kind, days, minutes }) => {
    if (kind.covers !== 'unworked') return { kind, days, credit: kind.covers ? minutes : 0 };
    const worked = Math.min(minutes, beyond);
    beyond -= worked;
    return { kind, days: workedMinutes > 0 && worked === minutes ? 0 : days, credit: minutes - worked };
  });
}

/** The day with something changed that its figures follow from. */
export function refigured(context: PersonContext, entry: TimeEntry, change: Partial<TimeEntry> = {}): TimeEntry {
  const changed = { ...entry, ...change };
  return Object.assign(changed, figuresOf(context, changed));
}

/** Turns a plan into a record; the balance stays as it is. */
export function confirmed(entry: TimeEntry): TimeEntry {
  if (!isPlanned(entry)) return entry;
  return { ...entry, source: 'UI', workedMinutes: entry.plannedMinutes, plannedMinutes: 0 };
}
