import type { Kind } from '../../company/rules/kinds';
import { PAY_ITEM } from '../../company/rules/wage-types';
import { priced } from '../../entries/rules/figures';
import { partsOf } from '../../entries/rules/parts';
import type { SickPay, TimeEntry } from '../../entries/rules/time-entry';
import type { PersonContext } from '../../people/rules/person-context';
import { groupBy, indexBy } from '../../shared/collections';
import { contains, datesOf, joined, monthPeriod, type IsoDate, type IsoMonth, type Period } from '../../shared/dates';
import { isCounted } from './counted';
import { RATES, ratesOfShift } from './premium-rates';
import { isFreeTime, type Sickness } from './sickness';

/** Something of a date that bears on pay, whatever the contract makes of it. */
export interface PayItem {
  date: IsoDate;
  /** Of `WageTypes`. */
  code: string;
  minutes: number;
  /** Only an absence has them, and they are 0 on a free day. */
  days?: number;
  unpaid?: true;
}

export type UnpaidLeave = Period & { code: string };

export interface PaySources {
  /** Of the month and the days around it. */
  entries: TimeEntry[];
  sickness: Sickness;
  /** The approved requests for whole days of unpaid kinds. */
  unpaidLeave: UnpaidLeave[];
}

/** The items of the dates that count in a month, in order of date. */
export function payItemsOf(context: PersonContext, month: IsoMonth, sources: PaySources): PayItem[] {
  const entries = indexBy(sources.entries, ({ workDate }) => workDate);
  const all = { ...sources, unpaidLeave: [...sources.unpaidLeave, ...writtenLeave(context, sources.entries)] };
  return datesOf(monthPeriod(month))
    .filter((date) => isCounted(context, date, entries.get(date)))
    .flatMap((date) => {
      const entry = entries.get(date);
      const absences = entry ? absencesOf(context, entry) : [];
      const isUnpaid = entry?.dayFraction === 1 && !entry.workedMinutes && absences[0]?.unpaid;
      const lost = isUnpaid ? [] : holidayOf(context, date, entry);
      const isFree = absences.length === 0 && !entry?.workedMinutes;
      return [
        ...(entry ? workOf(context, entry) : []),
        ...absences,
        ...(isFree ? ofFreeDay(context, date, all, lost) : lost),
      ];
    });
}

function workOf(context: PersonContext, entry: TimeEntry): PayItem[] {
  const rates = ratesOfShift(context, entry);
  return [
    { code: PAY_ITEM.worked, minutes: entry.workedMinutes + entry.plannedMinutes },
    ...RATES.map((rate) => ({ code: PAY_ITEM[rate], minutes: rates[rate] })),
  ].flatMap((item) => (item.minutes > 0 ? { date: entry.workDate, ...item } : []));
}

const sickItem = (code: string, pay: SickPay): Pick<PayItem, 'code' | 'unpaid'> =>
  pay === 'paid' ? { code } : { code: PAY_ITEM[pay], unpaid: true };

function absencesOf({ calendar, kinds }: PersonContext, entry: TimeEntry): PayItem[] {
  const date = entry.workDate;
  const itemOf = ({ code, account, unpaid }: Kind): Pick<PayItem, 'code' | 'unpaid'> =>
    account === 'sickness' ? sickItem(code, entry.sickPay ?? 'paid') : { code, ...(unpaid && { unpaid }) };
  return priced(calendar, entry, partsOf(kinds, entry))
    .filter(({ days }) => days > 0)
    .map(({ kind, days, credit }) => ({ date, ...itemOf(kind), minutes: credit, days }));
}

/** The hours that a holiday took. Who worked them anyway has lost none (EntgFG 2). */
function holidayOf({ calendar }: PersonContext, date: IsoDate, entry?: TimeEntry): PayItem[] {
  const holiday = calendar.holidayOn(date);
  if (!holiday || calendar.isFlexible(date)) return [];
  const filled = Math.max(calendar.target(date), (entry?.workedMinutes ?? 0) + (entry?.creditedMinutes ?? 0));
  const minutes = calendar.contractMinutes(date) - filled;
  const code = calendar.isPublicHoliday(date) ? PAY_ITEM.publicHoliday : PAY_ITEM.companyHoliday;
  return minutes > 0 ? [{ date, code, minutes, days: holiday.share }] : [];
}

/** Sickness and unpaid leave run through free days. A holiday within them is paid as they are (EntgFG 4). */
function ofFreeDay(context: PersonContext, date: IsoDate, sources: PaySources, lost: PayItem[]): PayItem[] {
  const { entries, sickness, unpaidLeave } = sources;
  const free = { date, minutes: 0, days: 0 };
  const leave = unpaidLeave.find((period) => contains(period, date));
  if (leave) return [{ ...free, code: leave.code, unpaid: true }];
  const spell = sickness.spells.find((period) => contains(period, date));
  if (!spell) return lost;
  const item = sickItem(sickKindOn(context, entries, spell, date), sickness.payOn(date));
  if (item.unpaid) return [{ ...free, ...item }];
  if (!context.calendar.isPublicHoliday(date)) return [{ ...free, ...item }, ...lost];
  return [{ ...(lost[0] ?? free), code: PAY_ITEM.sickOnHoliday }];
}

/** That of the spell's last sick day before, or of its first. A company can have several. */
function sickKindOn({ kinds }: PersonContext, entries: TimeEntry[], spell: Period, date: IsoDate): string {
  const isSickness = ({ account }: Kind): boolean => account === 'sickness';
  const sick = entries.filter((entry) => entry.sickPay && contains(spell, entry.workDate));
  const nearest = sick.findLast(({ workDate }) => workDate <= date) ?? sick[0];
  return (
    partsOf(kinds, nearest).find(({ kind }) => isSickness(kind))?.kind.code ?? (kinds.codes(isSickness)[0] as string)
  );
}

/** Unpaid days that no request wrote are one leave where only free days lie between them. */
function writtenLeave({ calendar, kinds }: PersonContext, entries: TimeEntry[]): UnpaidLeave[] {
  const whole = entries.filter((entry) =>
    partsOf(kinds, entry).some(({ kind, fraction, requestId }) => kind.unpaid && fraction === 1 && !requestId),
  );
  return [...groupBy(whole, ({ entryType_code }) => entryType_code)].flatMap(([code, days]) =>
    joined(
      days.map(({ workDate }) => ({ from: workDate, to: workDate })),
      (gap) => isFreeTime(calendar, gap),
    ).map((period) => ({ ...period, code })),
  );
}
