import { RATES } from '../../balances/rules/premium-rates';
import type { MonthlyBalance } from '../../balances/rules/statement';
import type { FindingCode } from '../../findings/rules/findings';
import { batchesOf } from '../../shared/batches';
import { weekdayOf, yearOf } from '../../shared/dates';
import { sum } from '../../shared/collections';
import type { Language } from '../../shared/language';
import type { WallClock } from '../../shared/time-zone';
import { hoursAndMinutes, shortTime } from '../../shared/times';
import type { ShiftSpan } from '../rules/shift-spans';
import type { Timesheet, TimesheetDay } from '../rules/timesheet';
import { TIMESHEET_TEXTS, type TimesheetTexts } from './timesheet-texts';

type Pair = [label: string, value: string];

/** Every text on the page. */
export interface TimesheetContent {
  title: string;
  employer: string;
  name: string;
  identity: string;
  columns: string[];
  /** `moreTimes` are the further lines of a shift in more than two parts. */
  days: { cells: string[]; moreTimes: string[]; isFree: boolean }[];
  totals: string[];
  legend: string;
  balance: Pair[];
  absences: Pair[];
  premiumsTitle: string;
  /** Empty in a month without any. */
  premiums: Pair[];
  findingsTitle: string;
  findings: Pair[];
  approval: string;
  signatures: string[];
  continued: string;
  printed: string;
}

const signed = (minutes: number): string => (minutes > 0 ? '+' : '') + hoursAndMinutes(minutes);
const filled = (text: string, values: Record<string, string>): string =>
  text.replace(/\{(\w+)\}/g, (_all, name: string) => values[name] ?? '');

export function timesheetContent(sheet: Timesheet, language: Language): TimesheetContent {
  const { person, balance, approval, month, premiums } = sheet;
  const texts = TIMESHEET_TEXTS[language];
  const moment = ({ date, time }: WallClock): string =>
    `${language === 'de' ? date.split('-').reverse().join('.') : date}, ${shortTime(time)}`;
  const days = (count: number): string => count.toLocaleString(language);
  const monthName = new Date(month).toLocaleString(language, { month: 'long', year: 'numeric', timeZone: 'UTC' });
  const difference = balance.balanceMinutes - balance.correctionMinutes;
  const sums = [balance.workedMinutes, balance.creditedMinutes, balance.plannedMinutes, balance.targetMinutes].map(
    hoursAndMinutes,
  );
  // Such days leave the target column empty, so its total needs a word.
  const hasMonthlyTarget =
    balance.fullTargetMinutes > 0 && sheet.days.some((day) => day.isCounted && day.targetMinutes === null);
  const findings = lettered(sheet, texts);
  const lettersOn = (date: string): string =>
    findings.flatMap(({ letter, dates }) => (dates.includes(date) ? letter : [])).join('');
  return {
    title: `${texts.title} ${monthName}`,
    employer: sheet.employer ? `${texts.employer}: ${sheet.employer}` : '',
    name: person.name,
    identity: [person.personnelNumber && `${texts.personnelNumber} ${person.personnelNumber}`, person.ID]
      .filter(Boolean)
      .join(' · '),
    columns: texts.columns,
    days: sheet.days.map((day) => ({
      cells: dayCells(day, lettersOn(day.date), language),
      moreTimes: timeLines(day.spans).slice(1),
      isFree: weekdayOf(day.date) > 4 || Boolean(day.holiday),
    })),
    totals: [texts.total, '', '', '', ...sums, signed(difference)],
    legend: texts.legend,
    balance: statementLines(balance, texts),
    absences: [
      ...(hasMonthlyTarget ? [[texts.monthlyTarget, hoursAndMinutes(balance.fullTargetMinutes)] satisfies Pair] : []),
      [texts.openDays, `${balance.missingDays} / ${balance.unconfirmedDays}`],
      ...(balance.unpaidMinutes > 0 ? [[texts.unpaid, hoursAndMinutes(balance.unpaidMinutes)] satisfies Pair] : []),
      [texts.sickDays, days(sheet.sickDays)],
      [texts.vacationDays, days(sheet.vacationDays)],
      [`${texts.vacationLeft} ${yearOf(month)}`, days(sheet.vacationLeft)],
    ],
    premiumsTitle: texts.premiums,
    premiums: RATES.some((rate) => premiums[rate] > 0)
      ? RATES.map((rate) => [texts.rates[rate], hoursAndMinutes(premiums[rate])])
      : [],
    findingsTitle: texts.findings,
    findings:
      findings.length > 0
        ? findings.map(({ letter, text, dates }) => [`${letter}: ${text}`, dates.map(dayOfMonth).join(', ')])
        : [[texts.noFindings, '']],
    approval: filled(texts.status[approval?.status ?? 'open'], {
      at: approval?.at ? moment(approval.at) : '',
      by: approval?.by ?? '',
    }),
    signatures: texts.signatures,
    continued: texts.continued,
    printed: filled(texts.printed, { at: moment(sheet.printedAt), zone: sheet.timeZone }),
  };
}

/** The lines that are always there, and between them each kind of correction that the month has. */
function statementLines(balance: MonthlyBalance, texts: TimesheetTexts): Pair[] {
  const { correctionMinutes, broughtForwardMinutes, payoutMinutes, forfeitMinutes } = balance;
  const line = (label: string, minutes: number): Pair => [label, signed(minutes)];
  const ifAny = (label: string, minutes: number): Pair[] => (minutes === 0 ? [] : [line(label, minutes)]);
  return [
    line(texts.opening, balance.openingMinutes),
    line(texts.adjustment, balance.adjustmentMinutes),
    line(texts.difference, balance.balanceMinutes - correctionMinutes),
    ...ifAny(texts.broughtForward, broughtForwardMinutes),
    ...ifAny(texts.payout, payoutMinutes),
    ...ifAny(texts.forfeit, forfeitMinutes),
    line(texts.corrections, correctionMinutes - broughtForwardMinutes - payoutMinutes - forfeitMinutes),
    line(texts.closing, balance.closingMinutes),
  ];
}

const dayOfMonth = (date: string): number => Number(date.slice(8));

/** Each kind of finding has the same letter on every sheet, so that six fit into a day's row. */
const lettered = (
  { findings }: Timesheet,
  texts: TimesheetTexts,
): { letter: string; text: string; dates: string[] }[] =>
  (Object.keys(texts.codes) as FindingCode[])
    .map((code, index) => ({
      letter: String.fromCharCode(65 + index),
      text: texts.codes[code],
      dates: findings.filter((finding) => finding.code === code).map(({ workDate }) => workDate),
    }))
    .filter(({ dates }) => dates.length > 0);

const SPANS_A_LINE = 2;
const DAY_MARKS = ['', '⁺¹', '⁺²'];

function timeLines(spans: ShiftSpan[]): string[] {
  const texts = spans.map(
    ({ start, startDay, end, endDay }) => `${start}${DAY_MARKS[startDay]}–${end}${DAY_MARKS[endDay]}`,
  );
  return batchesOf(texts, SPANS_A_LINE).map((line) => line.join(', '));
}

function dayCells(day: TimesheetDay, letters: string, language: Language): string[] {
  const { date, spans, state, holiday, targetMinutes, workedMinutes, creditedMinutes, plannedMinutes } = day;
  const texts = TIMESHEET_TEXTS[language];
  const kinds = day.kinds.map((names) => `${day.inHalves ? '½ ' : ''}${names[language]}`);
  // Beside times there is room for one half only, so the other goes to the note.
  const [type = '', secondHalf] = spans.length > 0 ? kinds : [kinds.join(', ')];
  const states = { recorded: type, planned: texts.planned, missing: texts.missing, free: '' };
  const length = (minutes: number): string => {
    if (minutes === 0) return '';
    return day.isCounted ? hoursAndMinutes(minutes) : `(${hoursAndMinutes(minutes)})`;
  };
  const covered = workedMinutes + creditedMinutes + plannedMinutes;
  const hasFigures = targetMinutes !== null && (targetMinutes > 0 || covered > 0);
  return [
    `${texts.weekdays[weekdayOf(date)]} ${date.slice(8)}`,
    states[state],
    timeLines(spans)[0] ?? '',
    spans.length > 0 ? hoursAndMinutes(sum(spans, ({ breakMinutes }) => breakMinutes)) : '',
    ...[workedMinutes, creditedMinutes, plannedMinutes].map(length),
    hasFigures ? hoursAndMinutes(targetMinutes) : '',
    hasFigures ? signed(covered - targetMinutes) : '',
    letters,
    [secondHalf, holiday?.[language], day.note].filter(Boolean).join('; '),
  ];
}
