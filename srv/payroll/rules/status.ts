import type { PayFigures } from '../../balances/rules/month-figures';
import type { MonthlyBalance } from '../../balances/rules/statement';
import { missingDates } from '../../closing/rules/month';
import type { TimeEntry } from '../../entries/rules/time-entry';
import { isClosed, isHandedIn, monthStatus, type MonthStatus } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { pick } from '../../shared/collections';
import {
  addMonths,
  contains,
  earlier,
  monthOf,
  monthPeriod,
  monthsFrom,
  type IsoDate,
  type IsoMonth,
} from '../../shared/dates';
import { fitsARow, numberOf, sharingNumbers } from './personnel-numbers';
import type { RunStanding } from './run';

const OF_BALANCE = [
  ...(['targetMinutes', 'workedMinutes', 'creditedMinutes', 'plannedMinutes', 'payoutMinutes'] as const),
  ...(['balanceMinutes', 'closingMinutes'] as const),
];
const OF_PAY = [
  'vacationDays',
  'sickDays',
  'night25Minutes',
  'night40Minutes',
  'sunday50Minutes',
  'holiday125Minutes',
  'holiday150Minutes',
] as const;

type Figures = Pick<MonthlyBalance, (typeof OF_BALANCE)[number]> & Pick<PayFigures, (typeof OF_PAY)[number]>;

/** What a person's own data says of their month. */
export interface MonthState extends Figures {
  user_ID: string;
  userName: string;
  personnelNumber: string | null;
  active: boolean;
  lastDay: IsoDate | null;
  status: MonthStatus | 'open';
  needsClosing: boolean;
  handover: RunStanding | 'none';
  missingDates: IsoDate[];
  clockRunsSince: IsoDate | null;
  openRequests: number;
  earlierOpenMonth: IsoMonth | null;
}

export interface PayrollStatus extends MonthState {
  personnelNumberFault: 'missing' | 'unfit' | 'duplicate' | null;
}

interface Facts extends Pick<MonthState, 'needsClosing' | 'handover' | 'openRequests'> {
  balance: MonthlyBalance;
  pay: PayFigures;
  /** Needed only of a month that is not handed in. */
  entries: Pick<TimeEntry, 'workDate'>[];
}

export function monthStateOf(context: PersonContext, month: IsoMonth, facts: Facts): MonthState {
  const { person, calendar } = context;
  const period = monthPeriod(month);
  const clockDate = person.clock?.startDate;
  return {
    user_ID: person.ID,
    userName: person.name,
    personnelNumber: person.personnelNumber,
    active: person.active,
    lastDay: calendar.employments.findLast(({ to }) => contains(period, to))?.to ?? null,
    status: monthStatus(person, month) ?? 'open',
    missingDates: isHandedIn(person, month) ? [] : missingDates(context, month, facts.entries),
    clockRunsSince: clockDate && contains(period, clockDate) ? clockDate : null,
    earlierOpenMonth: earlierOpenMonth(context, month),
    ...pick(facts, ['needsClosing', 'handover', 'openRequests']),
    ...pick(facts.balance, OF_BALANCE),
    ...pick(facts.pay, OF_PAY),
  };
}

/** Years that nobody ever meant to close do not count: it looks back to the person's first submission, or one month. */
function earlierOpenMonth({ person, calendar, today }: PersonContext, month: IsoMonth): IsoMonth | null {
  const previous = earlier(addMonths(month, -1), monthOf(today));
  const first = person.closings.map((closing) => closing.month).reduce(earlier, previous);
  const isOpen = (each: IsoMonth): boolean =>
    !isClosed(person, each) && Boolean(calendar.trackedPart(monthPeriod(each)));
  return monthsFrom(first, previous).find(isOpen) ?? null;
}

/** Only those need a number of whom a run can have something to say. */
export function withNumberFaults(states: MonthState[]): PayrollStatus[] {
  const isPaid = (state: MonthState): boolean =>
    state.needsClosing || state.payoutMinutes !== 0 || state.handover !== 'none';
  const sharing = new Set(sharingNumbers(states.filter(isPaid)));
  const faultOf = (state: MonthState): PayrollStatus['personnelNumberFault'] => {
    if (!numberOf(state)) return 'missing';
    if (!fitsARow(numberOf(state))) return 'unfit';
    return sharing.has(state) ? 'duplicate' : null;
  };
  return states.map((state) => ({ ...state, personnelNumberFault: isPaid(state) ? faultOf(state) : null }));
}
