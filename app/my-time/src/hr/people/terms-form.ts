import type { IsoDate } from '../../lib/dates';
import { hoursText, parseHours } from '../../lib/hours';
import { sum } from '../../lib/times';
import { weeksOf, type Contract } from './contract';

/** A contract's terms as they are typed. Only the hours of the chosen `model` count. */
export interface TermsForm {
  model: 'week' | 'days' | 'month';
  weekly: string;
  /** 1 is Monday. */
  weekdays: number[];
  weeks: string[][];
  monthly: string;
  daysPerWeek: string;
  limit: string;
  vacation: string;
  region: string;
  payBasis: string;
  premiums: boolean;
}

export const EMPTY_WEEK = ['', '', '', '', '', '', ''];

export const BLANK_TERMS: TermsForm = {
  model: 'week',
  weekly: '',
  weekdays: [1, 2, 3, 4, 5],
  weeks: [EMPTY_WEEK],
  monthly: '',
  daysPerWeek: '5',
  limit: '',
  vacation: '',
  region: '',
  payBasis: 'salary',
  premiums: false,
};

/** `17,5` or `17.5`. */
export function parseDays(text: string, signed = false): number | undefined {
  const [, sign, size] = /^([+\-−–]?)\s*(\d{1,3}(?:[.,]\d{1,2})?)$/.exec(text.trim()) ?? [];
  if (!size || (sign && !signed)) return undefined;
  const days = Number(size.replace(',', '.'));
  return sign && sign !== '+' ? 0 - days : days;
}

/** Null for an empty field, and undefined for one that cannot be read. */
export const optional = <T>(text: string, parse: (text: string) => T | undefined): T | null | undefined =>
  text.trim() ? parse(text) : null;

/** Whether spreading its sum over its working days gives this very week. */
function isSpread(week: number[]): boolean {
  const worked = week.filter((minutes) => minutes > 0);
  const [first = 0] = worked;
  return worked.every((minutes, index) => minutes <= (worked[index - 1] ?? first) && first - minutes <= 1);
}

/** What a new contract from `date` starts out with. */
export function formOf(contract: Contract, date: IsoDate, daysText: (days: number) => string): TermsForm {
  const weeks = weeksOf(contract, date);
  const [week = []] = weeks;
  const weekdays = week.flatMap((minutes, index) => (minutes > 0 ? index + 1 : []));
  const byDays = weeks.length > 1 || !isSpread(week) || weekdays.length === 0;
  return {
    model: contract.monthlyMinutes !== null ? 'month' : byDays ? 'days' : 'week',
    weekly: hoursText(sum(week, (minutes) => minutes) || null),
    weekdays: weekdays.length > 0 ? weekdays : BLANK_TERMS.weekdays,
    weeks: weeks.map((days) => days.map((minutes) => hoursText(minutes || null))),
    monthly: hoursText(contract.monthlyMinutes),
    daysPerWeek: String(contract.daysPerWeek ?? (weekdays.length || 5)),
    limit: hoursText(contract.monthlyLimitMinutes),
    vacation: daysText(Number(contract.annualVacationDays)),
    region: contract.region_code,
    payBasis: contract.payBasis ?? 'salary',
    premiums: Boolean(contract.premiums),
  };
}

function hoursOf({ model, weekly, weekdays, weeks, monthly, daysPerWeek }: TermsForm): object | undefined {
  if (model === 'week') {
    const weeklyMinutes = parseHours(weekly);
    return weeklyMinutes ? { weeklyMinutes, weekdays } : undefined;
  }
  if (model === 'month') {
    const monthlyMinutes = parseHours(monthly);
    return monthlyMinutes === undefined ? undefined : { monthlyMinutes, daysPerWeek: Number(daysPerWeek) };
  }
  const dayMinutes = weeks.flat().map((text) => parseHours(text.trim() || '0'));
  return dayMinutes.includes(undefined) ? undefined : { dayMinutes };
}

export type TermsGap = 'hours' | 'workingDays' | 'limit' | 'vacation' | 'region';

/** The terms as the service takes them, and what is still to be filled in. */
export function termsOf(form: TermsForm): { terms: object; gaps: TermsGap[] } {
  const [hours, limit, vacation] = [hoursOf(form), optional(form.limit, parseHours), parseDays(form.vacation)];
  const lacking: [TermsGap, boolean][] = [
    ['hours', !hours],
    ['workingDays', form.model === 'week' && form.weekdays.length === 0],
    ['limit', limit === undefined || limit === 0],
    ['vacation', vacation === undefined],
    ['region', !form.region],
  ];
  const { region: region_code, payBasis, premiums } = form;
  return {
    terms: { ...hours, monthlyLimitMinutes: limit, annualVacationDays: vacation, region_code, payBasis, premiums },
    gaps: lacking.flatMap(([name, lacks]) => (lacks ? name : [])),
  };
}

/** The working days of an average week. */
export function daysAWeek({ model, weekdays, weeks, daysPerWeek }: TermsForm): number {
  if (model === 'days') return weeks.flat().filter((text) => parseHours(text)).length / weeks.length;
  return model === 'week' ? weekdays.length : Number(daysPerWeek);
}
