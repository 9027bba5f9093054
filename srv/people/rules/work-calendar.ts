import type { CompanyHoliday, Holiday } from '../../company/rules/company';
import { isPresent, sum } from '../../shared/collections';
import {
  contains,
  datesOf,
  FIRST_DATE,
  intersect,
  isRealDate,
  joined,
  LAST_DATE,
  yearOf,
  yearsFrom,
  type IsoDate,
  type Period,
} from '../../shared/dates';
import { averageDayOf, isFlexible, type Contract } from './contract';
import type { Person } from './person';
import { dueByCycle, dueByMonth, minutesOn, termsOf, type DueTime, type Term } from './terms';

export type PublicHolidays = (region: string, year: number) => ReadonlyMap<IsoDate, Holiday>;

/** Says what one person owes on any date, from their contracts and the holidays. */
export class WorkCalendar {
  /** The runs of contracts without a gap between them, oldest first. */
  readonly employments: Period[];
  /** From the first's start to the last's end. Undefined without a contract. */
  readonly employment?: Period;
  /** The part of it that balances count. */
  readonly tracked?: Period;
  readonly terms: Term[];
  private readonly holidayYears = new Map<string, Map<IsoDate, Holiday>>();

  constructor(
    private readonly person: Pick<Person, 'contracts' | 'employedUntil' | 'trackingFrom'>,
    private readonly companyHolidays: CompanyHoliday[],
    private readonly publicHolidays: PublicHolidays,
  ) {
    this.terms = termsOf(person);
    this.employments = joined(this.terms.map(({ period }) => period));
    this.employment = this.employedPart({ from: FIRST_DATE, to: LAST_DATE });
    this.tracked = this.employedPart({ from: person.trackingFrom ?? FIRST_DATE, to: LAST_DATE });
  }

  /** The same with other public holidays on some dates. A share of 0 is none. */
  withPublicHolidays(shares: Map<IsoDate, number>): WorkCalendar {
    return new WorkCalendar(this.person, this.companyHolidays, (region, year) => {
      const holidays = new Map(this.publicHolidays(region, year));
      for (const [date, share] of shares) {
        if (share === 0) holidays.delete(date);
        else if (yearOf(date) === year) holidays.set(date, { name: holidays.get(date)?.name ?? '', share });
      }
      return holidays;
    });
  }

  employs(date: IsoDate): boolean {
    return Boolean(this.termOn(date));
  }

  employmentOn(date: IsoDate): Period | undefined {
    return this.employments.find((employment) => contains(employment, date));
  }

  /** From the period's first date of employment to its last. A gap can lie between them. */
  employedPart(period: Period): Period | undefined {
    const parts = this.employments.map((employment) => intersect(employment, period)).filter(isPresent);
    return parts[0] && { from: parts[0].from, to: (parts.at(-1) as Period).to };
  }

  trackedPart(period: Period): Period | undefined {
    const part = this.tracked && intersect(this.tracked, period);
    return part && this.employedPart(part);
  }

  contractOn(date: IsoDate): Contract | undefined {
    return this.termOn(date)?.contract;
  }

  /** Outside an employment, the last contract before, or else the first. */
  nearestContract(date: IsoDate): Contract | undefined {
    return (this.terms.findLast(({ period }) => period.from <= date) ?? this.terms[0])?.contract;
  }

  /** The contract has no fixed days then: the date has no target of its own, and can always be taken off. */
  isFlexible(date: IsoDate): boolean {
    return isFlexible(this.contractOn(date));
  }

  /** What a whole day is worth, holiday or not: the weekday's minutes, or without fixed days the average day. */
  contractMinutes(date: IsoDate): number {
    const term = this.termOn(date);
    if (!term) return 0;
    return isFlexible(term.contract) ? averageDayOf(term.contract) : minutesOn(term, date);
  }

  holidayOn(date: IsoDate): Holiday | undefined {
    const contract = this.contractOn(date);
    return contract && this.holidaysOf(contract.region_code, yearOf(date)).get(date);
  }

  isPublicHoliday(date: IsoDate): boolean {
    const contract = this.nearestContract(date);
    return Boolean(contract && this.publicHolidays(contract.region_code, yearOf(date)).has(date));
  }

  /** 1, 0.5 on a half holiday, 0 on a holiday or a weekday without hours. */
  dueShare(date: IsoDate): number {
    return this.contractMinutes(date) > 0 || this.isFlexible(date) ? 1 - (this.holidayOn(date)?.share ?? 0) : 0;
  }

  target(date: IsoDate): number {
    return this.isFlexible(date) ? 0 : Math.ceil(this.contractMinutes(date) * this.dueShare(date));
  }

  /** The dates that need an entry. */
  dueDates(period: Period | undefined): IsoDate[] {
    return datesOf(period).filter((date) => this.target(date) > 0);
  }

  due(period: Period | undefined): DueTime {
    const total = { targetMinutes: 0, days: 0 };
    for (const term of this.terms) {
      const part = period && intersect(term.period, period);
      if (!part) continue;
      const { targetMinutes, days } = isFlexible(term.contract)
        ? { targetMinutes: dueByMonth(term, part), days: 0 }
        : this.dueByDay(term, part);
      total.targetMinutes += targetMinutes;
      total.days += days;
    }
    return total;
  }

  private dueByDay(term: Term, part: Period): DueTime {
    const { targetMinutes, days } = dueByCycle(term, part);
    const holidays = yearsFrom(yearOf(part.from), yearOf(part.to))
      .flatMap((year) => [...this.holidaysOf(term.contract.region_code, year)])
      .filter(([date]) => contains(part, date))
      .map(([date, { share }]) => ({ minutes: minutesOn(term, date), share }));
    return {
      targetMinutes: targetMinutes - sum(holidays, ({ minutes, share }) => Math.floor(minutes * share)),
      days: days - holidays.filter(({ minutes, share }) => minutes > 0 && share === 1).length,
    };
  }

  private termOn(date: IsoDate): Term | undefined {
    return this.terms.find(({ period }) => contains(period, date));
  }

  private holidaysOf(region: string, year: number): Map<IsoDate, Holiday> {
    const known = this.holidayYears.get(`${region} ${year}`);
    if (known) return known;
    const holidays = new Map(this.publicHolidays(region, year));
    for (const { date: first, name, dayFraction, yearly, lastYear, region_code } of this.companyHolidays) {
      if (yearly && lastYear !== null && year > lastYear) continue;
      const date = yearly ? `${year}${first.slice(4)}` : first;
      const applies = yearOf(date) === year && date >= first && (date.endsWith('02-29') ? isRealDate(date) : true);
      if (applies && coversRegion(region_code, region) && dayFraction > (holidays.get(date)?.share ?? 0)) {
        holidays.set(date, { name, share: dayFraction });
      }
    }
    this.holidayYears.set(`${region} ${year}`, holidays);
    return holidays;
  }
}

/** A holiday for Bavaria also holds in Augsburg, whose code is BY-A. */
const coversRegion = (holidayRegion: string | null, region: string): boolean =>
  !holidayRegion || region === holidayRegion || region.startsWith(`${holidayRegion}-`);
