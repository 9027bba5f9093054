import type { Settings } from '../../company/rules/company';
import {
  cycleOf,
  isFlexible,
  usualWeekOf,
  WEEKDAY_FIELDS,
  type Contract,
  type Week,
} from '../../people/rules/contract';
import { spreadWeek } from '../../people/rules/week-spread';
import { distinct, isPresent } from '../../shared/collections';
import { ConflictError, message, ValidationError, type Message } from '../../shared/errors';
import { hundredths, MINUTES_A_DAY } from '../../shared/times';
import type { Field } from './columns';
import type { ListedTerms } from './listed-person';

type Hours = Week & Pick<Contract, 'monthlyMinutes' | 'daysPerWeek'>;
export type Terms = Hours & Pick<Contract, 'annualVacationDays' | 'region_code' | 'payBasis' | 'premiums'>;

/** Below it, Monday to Friday is a guess that is worth a warning. */
const NEARLY_FULL_TIME = 32 * 60;

/** Those that are worked in any week of the rotation. */
export const weekdaysOf = (contract: Contract): number[] =>
  distinct(cycleOf(contract).flatMap((minutes, day) => (minutes > 0 ? day % 7 : []))).sort();

export const weeklyMinutesOf = (contract: Contract): number | null =>
  isFlexible(contract) ? null : Math.round(usualWeekOf(contract).minutes);

/** The first column in which the row and the contract differ. A week that HR has spread unevenly still fits its sum. */
export const differenceOf = (listed: ListedTerms, contract: Contract): Field | undefined =>
  differingHours(listed, contract) ??
  firstDiffering([
    ['vacationDays', listed.annualVacationDays, contract.annualVacationDays],
    ['region', listed.region_code, contract.region_code],
    ['payBasis', listed.payBasis, contract.payBasis],
    ['premiums', listed.premiums, Boolean(contract.premiums)],
  ]);

const differingHours = (listed: ListedTerms, contract: Contract): Field | undefined =>
  firstDiffering([
    ['weeklyHours', listed.weeklyMinutes, weeklyMinutesOf(contract)],
    ['weeklyHours', listed.dayMinutes?.join(), cycleOf(contract).join()],
    ['monthlyHours', listed.monthlyMinutes, contract.monthlyMinutes],
    isFlexible(contract) || !listed.weekdays
      ? ['workingDays', listed.daysPerWeek, usualWeekOf(contract).days]
      : ['workingDays', listed.weekdays.join(), weekdaysOf(contract).join()],
  ]);

const firstDiffering = (cells: [Field, listed: unknown, stored: unknown][]): Field | undefined =>
  cells.find(([, listed, stored]) => listed !== undefined && listed !== stored)?.[0];

/** What the row leaves empty comes from `former`, the contract that held so far, or else from the settings. */
export function termsOf(listed: ListedTerms, settings: Settings, warnings: Message[], former?: Contract): Terms {
  if (former?.furtherWeeks.length) throw new ConflictError('STAFF_ROTATION', [], differenceOf(listed, former));
  const hours = former && !differingHours(listed, former) ? hoursOf(former) : listedHours(listed, warnings, former);
  const region_code = listed.region_code ?? former?.region_code ?? settings.defaultRegion_code;
  if (!region_code) throw new ValidationError('STAFF_REGION_MISSING', [], 'region');
  const days = hours.daysPerWeek ?? WEEKDAY_FIELDS.filter((field) => hours[field] > 0).length;
  const usual = settings.defaultVacationDays && hundredths((settings.defaultVacationDays * days) / 5);
  const annualVacationDays = listed.annualVacationDays ?? former?.annualVacationDays ?? usual;
  if (!isPresent(annualVacationDays)) throw new ValidationError('STAFF_VACATION_MISSING', [], 'vacationDays');
  return {
    ...hours,
    annualVacationDays,
    region_code,
    payBasis: listed.payBasis ?? former?.payBasis ?? 'salary',
    premiums: listed.premiums ?? former?.premiums ?? false,
  };
}

const fixedDays = (minutes: number[]): Hours => ({
  ...(Object.fromEntries(WEEKDAY_FIELDS.map((field, weekday) => [field, minutes[weekday] ?? 0])) as Week),
  monthlyMinutes: null,
  daysPerWeek: null,
});

const hoursOf = (contract: Contract): Hours => ({
  ...fixedDays(cycleOf(contract)),
  monthlyMinutes: contract.monthlyMinutes,
  daysPerWeek: contract.daysPerWeek,
});

function listedHours(listed: ListedTerms, warnings: Message[], former?: Contract): Hours {
  if (listed.dayMinutes) return fixedDays(listed.dayMinutes);
  const monthlyMinutes = listed.weeklyMinutes ? undefined : (listed.monthlyMinutes ?? former?.monthlyMinutes);
  if (isPresent(monthlyMinutes)) {
    const daysPerWeek = listed.daysPerWeek ?? former?.daysPerWeek;
    if (!daysPerWeek) throw new ValidationError('STAFF_DAYS_MISSING', [], 'workingDays');
    return { ...fixedDays([]), monthlyMinutes, daysPerWeek };
  }
  const minutes = listed.weeklyMinutes ?? (former && weeklyMinutesOf(former));
  if (!minutes) throw new ValidationError('STAFF_NO_HOURS', [], 'weeklyHours');
  const kept = former ? weekdaysOf(former) : [];
  const keeps = kept.length > 0 && (listed.daysPerWeek ?? kept.length) === kept.length;
  const weekdays = listed.weekdays ?? (keeps ? kept : firstDays(listed.daysPerWeek));
  if (!listed.daysPerWeek && !keeps && minutes < NEARLY_FULL_TIME)
    warnings.push(message('STAFF_DAYS_ASSUMED', [], 'workingDays'));
  if (minutes > weekdays.length * MINUTES_A_DAY) throw new ValidationError('STAFF_DAY_TOO_LONG', [], 'weeklyHours');
  return { ...fixedDays([]), ...spreadWeek(minutes, weekdays) };
}

/** Five days are Monday to Friday and six reach to Saturday, but three could be any. */
function firstDays(count = 5): number[] {
  if (count < 5) throw new ValidationError('STAFF_WHICH_DAYS', [], 'workingDays');
  return Array.from({ length: count }, (_, weekday) => weekday);
}
