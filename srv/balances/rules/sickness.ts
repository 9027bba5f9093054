import { costOf, periodOf } from '../../entries/rules/absence-cost';
import type { SickPay, TimeEntry } from '../../entries/rules/time-entry';
import type { PersonContext } from '../../people/rules/person-context';
import type { WorkCalendar } from '../../people/rules/work-calendar';
import {
  addDays,
  contains,
  datesOf,
  earlier,
  intersect,
  joined,
  later,
  SATURDAY,
  weekdayOf,
  type IsoDate,
  type Period,
} from '../../shared/dates';

export type SickDay = Pick<TimeEntry, 'workDate' | 'workedMinutes' | 'sickDays' | 'sickPay'>;

export interface SickReport {
  ID: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  /** One that is cancelled names no dates, but its link holds while others name them. */
  status: string;
  continues_ID: string | null;
}

export interface Spell extends Period {
  /** The last date that the employer pays, or would pay if the spell went on. Undefined if nothing was left for it. */
  paidUntil?: IsoDate;
}

export const isWorkedInFull = ({ workedMinutes, sickDays }: SickDay): boolean => workedMinutes > 0 && sickDays === 0;

const PAID_DAYS = 42;

/** A person's spells of sickness, and which of their dates the employer pays (EntgFG 3). */
export class Sickness {
  /** Oldest first. */
  readonly spells: Spell[];
  private readonly pay = new Map<IsoDate, SickPay>();

  constructor(
    private readonly context: PersonContext,
    reports: SickReport[],
    readonly days: SickDay[],
  ) {
    const worked = days
      .filter(isWorkedInFull)
      .map(({ workDate }) => workDate)
      .sort();
    const periods = [
      ...reports.flatMap((report) => (report.status === 'approved' ? this.without(periodOf(report), worked) : [])),
      ...days.flatMap((day) => (isWorkedInFull(day) ? [] : { from: day.workDate, to: day.workDate })),
    ];
    this.spells = joined(periods, (gap) => isFreeTime(this.context.calendar, gap));
    const illnessOf = illnesses(this.spells, reports);
    const left = new Map<Spell, number>();
    for (const spell of this.spells)
      left.set(illnessOf(spell), this.count(spell, left.get(illnessOf(spell)) ?? PAID_DAYS));
  }

  payOn(date: IsoDate): SickPay {
    return this.pay.get(date) ?? 'paid';
  }

  /** The working days up to a date of the spell that runs until then, free days aside. */
  workingDaysUntil(date: IsoDate): number {
    const spell = this.spells.findLast(({ from }) => from <= date);
    if (!spell || (spell.to < date && !isFreeTime(this.context.calendar, { from: addDays(spell.to, 1), to: date })))
      return 0;
    return costOf(this.context.calendar, { fromDate: spell.from, toDate: earlier(spell.to, date), dayFraction: 1 });
  }

  /** Goes through a spell with the days of pay that are left for its illness, and returns those left after it. */
  private count(spell: Spell, days: number): number {
    const { calendar, settings } = this.context;
    const payStart = (date: IsoDate): IsoDate =>
      addDays(calendar.employmentOn(date)?.from ?? date, settings.sickPayWaitDays);
    const beganAtWork = this.days.some(({ workDate, workedMinutes }) => workDate === spell.from && workedMinutes > 0);
    let left = days;
    for (const date of datesOf(spell).filter((each) => calendar.employs(each))) {
      const pay = date < payStart(date) ? 'wait' : left > 0 ? 'paid' : 'ended';
      this.pay.set(date, pay);
      if (pay !== 'paid' || (beganAtWork && date === spell.from)) continue;
      left -= 1;
      spell.paidUntil = date;
    }
    if (left > 0) spell.paidUntil = addDays(later(spell.to, addDays(payStart(spell.to), -1)), left);
    return left;
  }

  /** The pieces of a report between the dates on which its person worked after all. Free days alone are no piece. */
  private without(period: Period, dates: IsoDate[]): Period[] {
    const gaps = dates.filter((date) => contains(period, date));
    if (gaps.length === 0) return [period];
    return [period.from, ...gaps.map((date) => addDays(date, 1))]
      .map((from, index) => ({ from, to: gaps[index] ? addDays(gaps[index], -1) : period.to }))
      .filter((piece) => !isFreeTime(this.context.calendar, piece));
  }
}

/** Whether no work is due in a period. Without fixed days, the weekend stands for the days that are free. */
export function isFreeTime(calendar: WorkCalendar, period: Period): boolean {
  const isDayOff = (date: IsoDate): boolean =>
    calendar.dueShare(date) === 0 || (calendar.isFlexible(date) && weekdayOf(date) >= SATURDAY);
  for (let date = period.from; date <= period.to; date = addDays(date, 1)) {
    if (!calendar.employs(date) || !isDayOff(date)) return false;
  }
  return true;
}

/** For each spell, the one that stands for all that are linked with it. */
function illnesses(spells: Spell[], reports: SickReport[]): (spell: Spell) => Spell {
  const earlierOf = new Map<Spell, Spell>();
  const first = (spell: Spell): Spell => (earlierOf.has(spell) ? first(earlierOf.get(spell) as Spell) : spell);
  const spellsOf = (report?: SickReport): Spell[] =>
    spells.filter((spell) => report && intersect(spell, periodOf(report)));
  for (const report of reports.filter(({ status, continues_ID }) => status === 'approved' || continues_ID)) {
    // One report is one illness, also if a day of work has parted its dates.
    const earlierReport = report.continues_ID ? reports.find(({ ID }) => ID === report.continues_ID) : undefined;
    const [one, ...others] = [...spellsOf(report), ...spellsOf(earlierReport)];
    for (const other of others) if (one && first(one) !== first(other)) earlierOf.set(first(other), first(one));
  }
  return first;
}
