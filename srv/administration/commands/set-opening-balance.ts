import type { VacationLedger } from '../../balances/rules/vacation-ledger';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import type { MonthService } from '../../closing/month-service';
import type { HistoryService } from '../../history/history-service';
import type { AccessService } from '../../people/access-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { assertOpen } from '../../people/rules/closed-month-guard';
import { isHandedIn, type Correction } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { sum } from '../../shared/collections';
import { monthOf, yearOf } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { newId } from '../../shared/ids';
import { checkedDate } from '../../shared/periods';
import { hundredths } from '../../shared/times';
import type { CorrectionRepository } from '../correction-repository';
import type { HolidayLibraryService } from '../holiday-library-service';
import type { RecalculationService } from '../recalculation-service';

interface Dependencies {
  access: AccessService;
  correctionRepository: CorrectionRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  recalculation: RecalculationService;
  holidayLibrary: HolidayLibraryService;
  months: MonthService;
  vacationBalance: VacationBalanceService;
  history: HistoryService;
}

export interface OpeningInput {
  userId: string;
  date: string;
  minutes: number;
  /** Left of that year, the carried days included. */
  vacationDays: number;
  carriedDays?: number | null;
}

/** Starts a person's accounts on a date, with what the system before knew on that morning. */
export class SetOpeningBalance {
  constructor(private readonly deps: Dependencies) {}

  /** `reason` is the correction's text. */
  async execute(input: OpeningInput, reason: string): Promise<Correction> {
    const { access, correctionRepository, personRepository, personContexts, recalculation, months, history } =
      this.deps;
    const before = await access.forChanging(input.userId, 'administer');
    const opening = correctionFor(before, await this.deps.vacationBalance.ledger(before), input, reason);
    const { user_ID, date } = opening;
    const replaced = before.person.corrections.filter(({ kind }) => kind === 'opening');
    const dates = [date, ...replaced.map((each) => each.date)];
    for (const each of dates) assertOpen(before.person, each);

    const personChanges = await history.watch({ subject: 'Users', user_ID }, { ID: user_ID });
    const corrections = await history.watch({ subject: 'BalanceCorrections', user_ID, date }, { user_ID });
    await personRepository.change(user_ID, { trackingFrom: date });
    await correctionRepository.replaceOpening(opening);
    const context = await personContexts.of({ ...before.person, trackingFrom: date });
    await recalculation.apply([{ context, former: before.calendar }]);
    await months.withdraw(context, dates);
    await this.deps.holidayLibrary.note([context]);
    await history.record([...(await personChanges()), ...(await corrections())], reason);
    return opening;
  }
}

/** It holds what must be added to the contract's days and to what still counts on that morning to arrive at the given figures. */
export function correctionFor(
  { person, calendar }: PersonContext,
  ledger: VacationLedger,
  input: OpeningInput,
  reason: string,
): Correction {
  const date = checkedDate(input.date, 'date');
  const employment = calendar.employmentOn(date);
  if (!employment) throw new ValidationError('DATE_OUTSIDE_EMPLOYMENT', [date], 'date');
  const [left, carriedDays] = [Number(input.vacationDays), Number(input.carriedDays ?? 0)];
  if (carriedDays > Math.max(0, left))
    throw new ValidationError('MORE_CARRIED_THAN_LEFT', [carriedDays, Math.max(0, left)], 'carriedDays');
  // A plain correction on that date is most likely an opening balance that was entered by hand.
  const sameDay = person.corrections.filter((each) => each.date === date && (each.kind ?? 'other') === 'other');
  const stored = person.corrections.filter(
    (each) => monthOf(each.date) < monthOf(date) && isHandedIn(person, monthOf(each.date)) && each.kind !== 'opening',
  );
  return {
    ID: newId(),
    user_ID: person.ID,
    date,
    kind: 'opening',
    minutes: input.minutes - sum([...stored, ...sameDay], ({ minutes }) => minutes),
    vacationDays: hundredths(
      left - carriedDays - sum(sameDay, ({ vacationDays }) => vacationDays) - ledger.claim(employment, yearOf(date)),
    ),
    carriedDays,
    reason,
  };
}
