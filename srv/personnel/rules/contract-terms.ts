import { cycleOf, WEEKDAY_FIELDS, type Contract, type Week } from '../../people/rules/contract';
import { spreadWeek } from '../../people/rules/week-spread';
import { batchesOf } from '../../shared/batches';
import { distinct, isPresent } from '../../shared/collections';
import { dayNumber, mondayOf, type IsoDate } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { MINUTES_A_DAY } from '../../shared/times';

/** What HR says of a contract. What is left out stays as in the contract before. */
export interface Terms {
  weeklyMinutes?: number | null;
  /** 1 is Monday. */
  weekdays?: number[] | null;
  dayMinutes?: number[] | null;
  monthlyMinutes?: number | null;
  daysPerWeek?: number | null;
  /** Null removes it. */
  monthlyLimitMinutes?: number | null;
  annualVacationDays?: number | null;
  region_code?: string | null;
  payBasis?: Contract['payBasis'];
  premiums?: boolean | null;
}

type Hours = Pick<Contract, keyof Week | 'furtherWeeks' | 'monthlyMinutes' | 'daysPerWeek'>;
export type ContractFields = Hours & Partial<Omit<Contract, 'ID'>>;

const LONGEST_ROTATION = 12;

/** The fields in which a contract from `validFrom` may differ from `base`, which a first contract has none of. */
export function contractFields(validFrom: IsoDate, terms: Terms, base?: Contract): ContractFields {
  const { monthlyLimitMinutes, annualVacationDays, region_code, payBasis, premiums } = terms;
  if (!base && !isPresent(annualVacationDays))
    throw new ValidationError('VACATION_DAYS_REQUIRED', [], 'annualVacationDays');
  if (!base && !region_code) throw new ValidationError('REGION_REQUIRED', [], 'region_code');
  return {
    validFrom,
    ...hoursOf(validFrom, terms, base),
    ...(monthlyLimitMinutes !== undefined && { monthlyLimitMinutes }),
    ...(isPresent(annualVacationDays) && { annualVacationDays }),
    ...(region_code && { region_code }),
    ...(payBasis && { payBasis }),
    ...(isPresent(premiums) && { premiums }),
  };
}

function hoursOf(validFrom: IsoDate, terms: Terms, base?: Contract): Hours {
  const { weeklyMinutes, weekdays, dayMinutes, monthlyMinutes, daysPerWeek } = terms;
  const byWeek = isPresent(weeklyMinutes) || Boolean(weekdays?.length);
  const byMonth = isPresent(monthlyMinutes) || isPresent(daysPerWeek);
  const ways = [byWeek, byMonth, dayMinutes?.length].filter(Boolean).length;
  if (ways === 0 && base) return carriedOn(base, validFrom);
  if (ways !== 1) throw new ValidationError('HOURS_IN_ONE_WAY', [], 'weeklyMinutes');
  if (!byMonth) return byDays(byWeek ? spread(weeklyMinutes, weekdays ?? []) : (dayMinutes ?? []));
  return { ...byDays([0, 0, 0, 0, 0, 0, 0]), monthlyMinutes: monthlyMinutes ?? null, daysPerWeek: daysPerWeek ?? null };
}

function spread(weeklyMinutes: number | null | undefined, weekdays: number[]): number[] {
  if (!weeklyMinutes || weekdays.length === 0 || weekdays.some((day) => !(day >= 1 && day <= 7)))
    throw new ValidationError('WEEK_INCOMPLETE', [], 'weekdays');
  const week = spreadWeek(
    weeklyMinutes,
    distinct(weekdays).map((day) => day - 1),
  );
  return WEEKDAY_FIELDS.map((field) => week[field]);
}

/** A rotation goes on where it is: the new contract's first week is the one that would have come. */
function carriedOn(base: Contract, validFrom: IsoDate): Hours {
  const cycle = cycleOf(base);
  const passed = (dayNumber(mondayOf(validFrom)) - dayNumber(mondayOf(base.validFrom))) % cycle.length;
  const { monthlyMinutes, daysPerWeek } = base;
  return { ...byDays([...cycle.slice(passed), ...cycle.slice(0, passed)]), monthlyMinutes, daysPerWeek };
}

function byDays(minutes: number[]): Hours {
  if (minutes.length % 7 !== 0 || minutes.length > 7 * LONGEST_ROTATION)
    throw new ValidationError('BAD_ROTATION', [LONGEST_ROTATION], 'dayMinutes');
  if (minutes.some((day) => !isPresent(day) || day < 0 || day > MINUTES_A_DAY))
    throw new ValidationError('BAD_DAY_LENGTH', [], 'dayMinutes');
  const [first, ...further] = batchesOf(minutes, 7).map(
    (days) => Object.fromEntries(WEEKDAY_FIELDS.map((field, index) => [field, days[index]])) as Week,
  );
  const furtherWeeks = further.map((week, index) => ({ ...week, position: index + 2 }));
  return { ...(first as Week), furtherWeeks, monthlyMinutes: null, daysPerWeek: null };
}
