import type { CodeList } from '../../company/rules/code-list';
import { isMailAddress } from '../../notifications/rules/notification';
import type { Contract } from '../../people/rules/contract';
import { isPresent, sum } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';
import { message, ValidationError, type Message } from '../../shared/errors';
import { hoursAndMinutes, MINUTES_A_DAY } from '../../shared/times';
import { vocabulary } from '../../shared/words';
import { choiceIn, daysIn, looksLikeMinutes, minutesIn, regionIn, textIn } from './cell-values';
import { DAY_FIELDS, type Field } from './columns';
import type { ListDates } from './list-dates';
import type { ListRow } from './staff-file';
import { readWeekdays } from './weekdays';

// What a row says. Whatever it leaves empty is undefined.

export interface Identity {
  login: string;
  name?: string;
  email?: string;
  personnelNumber?: string;
}

export interface ListedTerms extends Partial<
  Pick<Contract, 'annualVacationDays' | 'region_code' | 'payBasis' | 'premiums'>
> {
  weeklyMinutes?: number;
  monthlyMinutes?: number;
  /** From Monday to Sunday. */
  dayMinutes?: number[];
  weekdays?: number[];
  daysPerWeek?: number;
}

export interface ListedOpening {
  date?: IsoDate;
  minutes?: number;
  /** With the carried ones. */
  left?: number;
  carried?: number;
  taken?: number;
}

export interface ListedPerson {
  dateOfBirth?: IsoDate;
  start?: IsoDate;
  end?: IsoDate;
  validFrom?: IsoDate;
  terms: ListedTerms;
  opening: ListedOpening;
  warnings: Message[];
}

const PAY_BASES = vocabulary<Contract['payBasis']>([
  ['salary', 'salary, salaried, monthly, gehalt, festgehalt, monatsgehalt, monatslohn, festlohn'],
  ['hourly', 'hourly, hourly wage, wage, lohn, stundenlohn, stundenbasis, stuendlich'],
]);
const FLAGS = vocabulary([
  [true, 'yes, y, true, ja, j, wahr, x, 1'],
  [false, 'no, n, false, nein, falsch, 0'],
]);
const MOST_BALANCE = 1_000_000;

/** `Muster, Erika` is Erika Muster, while `Erika Muster, M.A.` stays. */
export const naturalName = (name: string): string => name.replace(/^([^,]+), ?([^,]*[^,.])$/, '$2 $1');

/** Out of `Erika Muster <erika@example.de>` too. Logins that are addresses are in lower case everywhere. */
export const bareAddress = (text: string): string =>
  text.includes('@') ? (/<([^<>]+)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/i, '').toLowerCase() : text;

export function identityIn(row: ListRow): Identity {
  const { cells, sheet } = row.source;
  const { width } = row.layout;
  // In text, a separator that is not in quotes shifts every cell after it.
  if (sheet === undefined && cells.slice(width).some((cell) => typeof cell === 'string' && cell.trim()))
    throw new ValidationError('IMPORT_TOO_MANY_CELLS', [cells.length, width]);
  const text = (field: Field): string => textIn(row, field, 255) ?? '';
  const email = bareAddress(text('email'));
  if (email && !isMailAddress(email)) throw new ValidationError('BAD_MAIL_ADDRESS', [email], 'email');
  const login = bareAddress(text('login')) || email;
  if (!login) throw new ValidationError('STAFF_LOGIN_MISSING', [], 'email');
  // Beside a first name, "Name" is the last name, unless it holds both.
  const [first, rest] = [text('firstName'), text('lastName') || naturalName(text('name'))];
  const name = first && !rest.startsWith(`${first} `) ? `${first} ${rest}`.trim() : rest;
  if (name.length > 255) throw new ValidationError('IMPORT_TEXT_TOO_LONG', [255], 'name');
  return {
    login,
    name: name || undefined,
    email: email || undefined,
    // Some programs write the number 12 as 12.0.
    personnelNumber: textIn(row, 'personnelNumber', 40)?.replace(/^(\d+)[.,]00?$/, '$1'),
  };
}

export function personIn(row: ListRow, dates: ListDates, regions: CodeList): ListedPerson {
  const opening = {
    date: dates.read(row, 'openingDate'),
    minutes: minutesIn(row, 'balance', [-MOST_BALANCE, MOST_BALANCE]),
    left: daysIn(row, 'vacationLeft', -366),
    carried: daysIn(row, 'carriedDays'),
    taken: daysIn(row, 'vacationTaken'),
  };
  const doubt = message('STAFF_DECIMAL_HOURS', [hoursAndMinutes(opening.minutes ?? 0)], 'balance');
  const [start, end] = [dates.read(row, 'start'), dates.read(row, 'end')];
  if (start && end && end < start) throw new ValidationError('EMPLOYMENT_ENDS_BEFORE_START', [end, start], 'end');
  return {
    dateOfBirth: dates.read(row, 'dateOfBirth'),
    start,
    end,
    validFrom: dates.read(row, 'validFrom'),
    terms: {
      ...hoursIn(row),
      annualVacationDays: daysIn(row, 'vacationDays'),
      region_code: regionIn(row, regions),
      payBasis: choiceIn(row, 'payBasis', PAY_BASES, 'STAFF_BAD_PAY_BASIS'),
      premiums: choiceIn(row, 'premiums', FLAGS, 'IMPORT_BAD_FLAG'),
    },
    opening,
    warnings: looksLikeMinutes(row, 'balance') ? [doubt] : [],
  };
}

function hoursIn(row: ListRow): ListedTerms {
  const agreed = (field: Field, days: number): number | undefined => {
    if (looksLikeMinutes(row, field)) throw new ValidationError('STAFF_HOURS_UNCLEAR', [], field);
    return minutesIn(row, field, [0, days * MINUTES_A_DAY]);
  };
  const weeklyMinutes = agreed('weeklyHours', 7);
  // A weekday's column holds its hours, or a tick.
  const ticked = DAY_FIELDS.flatMap((field, weekday) => (/^(x|✓|✔|ja|yes)$/i.test(row.text(field)) ? weekday : []));
  const byDay = ticked.length > 0 ? [] : DAY_FIELDS.map((field) => agreed(field, 1));
  if (byDay.some(Boolean)) {
    const dayMinutes = byDay.map((minutes) => minutes ?? 0);
    const total = sum(dayMinutes, (minutes) => minutes);
    if (isPresent(weeklyMinutes) && weeklyMinutes !== total)
      throw new ValidationError('STAFF_DAYS_DO_NOT_ADD_UP', [hoursAndMinutes(total)], 'weeklyHours');
    return { dayMinutes };
  }
  const untold =
    ticked.length > 0 &&
    DAY_FIELDS.find((field, weekday) => !ticked.includes(weekday) && /[1-9]/.test(row.text(field)));
  if (untold) throw new ValidationError('STAFF_TICKS_AND_HOURS', [], untold);
  // Beside weekly hours, monthly ones are only worked out from them.
  const hours = weeklyMinutes ? { weeklyMinutes } : { monthlyMinutes: agreed('monthlyHours', 31) };
  if (weeklyMinutes === 0 && !isPresent(hours.monthlyMinutes))
    throw new ValidationError('STAFF_NO_HOURS', [], 'weeklyHours');
  return { ...hours, ...(ticked.length > 0 ? { weekdays: ticked, daysPerWeek: ticked.length } : workingDaysIn(row)) };
}

function workingDaysIn(row: ListRow): ListedTerms {
  const text = row.text('workingDays');
  if (!text) return {};
  const count = /^([1-7])(?:[.,]0+)?(?:[ -]?(?:tage?|days?)(?:[ -]?(?:woche|week))?)?$/i.exec(text)?.[1];
  if (count) return { daysPerWeek: Number(count) };
  const weekdays = readWeekdays(text.slice(0, 200));
  if (!weekdays) throw new ValidationError('STAFF_BAD_WEEKDAYS', [], 'workingDays');
  return { weekdays, daysPerWeek: weekdays.length };
}
