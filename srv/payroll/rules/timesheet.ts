import { isCounted } from '../../balances/rules/counted';
import type { MonthCalendar } from '../../balances/rules/month-calendar';
import type { RatedMinutes } from '../../balances/rules/premium-rates';
import type { MonthlyBalance } from '../../balances/rules/statement';
import type { CodeList } from '../../company/rules/code-list';
import { allNotes } from '../../entries/rules/same-entry';
import { isPlanned, type TimeEntry } from '../../entries/rules/time-entry';
import type { Finding } from '../../findings/rules/findings';
import type { MonthStatus, PersonName } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { indexBy, isPresent } from '../../shared/collections';
import { datesOf, monthPeriod, type IsoDate, type IsoMonth } from '../../shared/dates';
import type { Language } from '../../shared/language';
import type { WallClock } from '../../shared/time-zone';
import { shiftSpans, type ShiftSpan } from './shift-spans';

/** More than the page has room for. */
const NOTE_LENGTH = 120;

export type Names = Record<Language, string>;

export interface TimesheetDay {
  date: IsoDate;
  state: 'recorded' | 'planned' | 'missing' | 'free';
  /** The kinds of day that were recorded; a plan has none. */
  kinds: Names[];
  /** Each of the kinds is half a day. */
  inHalves: boolean;
  holiday: Names | null;
  spans: ShiftSpan[];
  workedMinutes: number;
  creditedMinutes: number;
  plannedMinutes: number;
  isCounted: boolean;
  /** Null on a date that the balance does not count, or that has no target of its own. */
  targetMinutes: number | null;
  note: string | null;
}

/**
 * All that is printed of a person's month, in either language. It is plain JSON, which payroll runs store:
 * a field that is added later must be optional.
 */
export interface Timesheet {
  employer: string | null;
  person: PersonName;
  month: IsoMonth;
  days: TimesheetDay[];
  findings: Pick<Finding, 'workDate' | 'code'>[];
  balance: MonthlyBalance;
  premiums: RatedMinutes;
  vacationDays: number;
  vacationLeft: number;
  sickDays: number;
  approval: { status: MonthStatus; by: string | null; at: WallClock | null } | null;
  /** When it was read, as an ISO timestamp and on the company's clocks. */
  createdAt: string;
  printedAt: WallClock;
  timeZone: string;
}

export function timesheetDays(
  context: PersonContext,
  month: IsoMonth,
  { targets, holidays }: MonthCalendar,
  entries: TimeEntry[],
  types: CodeList,
): TimesheetDay[] {
  const byDate = indexBy(entries, ({ workDate }) => workDate);
  const namesOf = (code: string): Names => ({
    en: types.label(code, 'en') ?? code,
    de: types.label(code, 'de') ?? code,
  });
  return datesOf(monthPeriod(month)).map((date, index) => {
    const [entry, holiday] = [byDate.get(date), holidays[date]];
    const record = entry && !isPlanned(entry) ? entry : undefined;
    const counted = isCounted(context, date, entry);
    const targetMinutes = counted ? (targets[index] ?? null) : null;
    const unrecorded = entry?.plannedMinutes ? 'planned' : targetMinutes ? 'missing' : 'free';
    const note = record && allNotes(record);
    return {
      date,
      state: record ? 'recorded' : unrecorded,
      kinds: [record?.entryType_code, record?.secondType_code].filter(isPresent).map(namesOf),
      inHalves: record?.dayFraction === 0.5,
      holiday: holiday ? { en: holiday.en, de: holiday.de } : null,
      spans: record ? shiftSpans(context.zone, record) : [],
      workedMinutes: entry?.workedMinutes ?? 0,
      creditedMinutes: entry?.creditedMinutes ?? 0,
      plannedMinutes: entry?.plannedMinutes ?? 0,
      isCounted: counted,
      targetMinutes,
      note: note ? [...note.slice(0, 2 * NOTE_LENGTH)].slice(0, NOTE_LENGTH).join('') : null,
    };
  });
}
