import type { PersonContextService } from '../people/person-context-service';
import { isHandedIn, onlyMonth } from '../people/rules/person';
import { idsOf, type PersonContext } from '../people/rules/person-context';
import { groupBy, indexBy, pick } from '../shared/collections';
import { datesOf, monthOf, monthPeriod, monthsFrom, yearOf, type IsoMonth, type Period } from '../shared/dates';
import type { Language } from '../shared/language';
import type { MonthEntryRepository } from './month-entry-repository';
import type { MonthFiguresRepository } from './month-figures-repository';
import type { PayItemService } from './pay-item-service';
import type { Movement } from './rules/balance';
import {
  calendarDate,
  monthCalendarOf,
  storedDate,
  type CalendarDate,
  type MonthCalendar,
} from './rules/month-calendar';
import { afterMonth, payFiguresOf, type MonthFigures, type PayFigures } from './rules/month-figures';
import { ratedDaysAndEves } from './rules/premium-rates';
import type { StatementLine } from './rules/statement';
import type { VacationLedger } from './rules/vacation-ledger';
import type { TimeBalanceService } from './time-balance-service';
import type { VacationBalanceService } from './vacation-balance-service';

interface Dependencies {
  monthFiguresRepository: MonthFiguresRepository;
  monthEntryRepository: MonthEntryRepository;
  payItems: PayItemService;
  personContexts: PersonContextService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
}

/** All that a month is signed and paid by. */
export interface MonthReport extends StatementLine {
  pay: PayFigures;
}

export type WorkedOut = { movement: Movement; calendar: MonthCalendar };
export type Amendment = (context: PersonContext, month: WorkedOut) => WorkedOut;

/** A month's figures: worked out while it is open, stored when it is handed in, and final when it is closed. */
export class MonthFiguresService {
  constructor(private readonly deps: Dependencies) {}

  async reports(contexts: PersonContext[], month: IsoMonth): Promise<MonthReport[]> {
    const lines = (await this.deps.timeBalance.statements(contexts, onlyMonth(month))).flat();
    const live = await this.payFigures(
      contexts.filter((_, index) => !lines[index]?.stored),
      month,
    );
    return contexts.map(({ person }, index) => {
      const line = lines[index] as StatementLine;
      return { ...line, pay: line.stored ?? (live.get(person.ID) as PayFigures) };
    });
  }

  /** What each date asks of the person; in a month that is handed in, what it asked then. */
  async dates({ person, calendar }: PersonContext, period: Period, language: Language): Promise<CalendarDate[]> {
    const months = { first: monthOf(period.from), last: monthOf(period.to) };
    const anyStored = monthsFrom(months.first, months.last).some((month) => isHandedIn(person, month));
    const found = anyStored ? await this.deps.monthFiguresRepository.calendarsIn([person.ID], months) : [];
    const stored = indexBy(found, ({ month }) => month);
    return datesOf(period).map((date) => {
      const month = stored.get(monthOf(date))?.calendar;
      return month ? storedDate(month, date, language) : calendarDate(calendar, date);
    });
  }

  /** The same for a month of many people, with the holidays in both languages. */
  async calendars(contexts: PersonContext[], month: IsoMonth): Promise<MonthCalendar[]> {
    const { monthFiguresRepository, personContexts } = this.deps;
    const stored = indexBy(
      await monthFiguresRepository.calendarsIn(idsOf(contexts), onlyMonth(month)),
      (row) => row.user_ID,
    );
    const open = contexts.map(({ person }) => person).filter(({ ID }) => !stored.has(ID));
    const [en, de] = [await personContexts.ofAll(open, 'en'), await personContexts.ofAll(open, 'de')];
    const live = new Map(
      en.map(({ person, calendar }, index) => [
        person.ID,
        monthCalendarOf({ en: calendar, de: (de[index] as PersonContext).calendar }, month),
      ]),
    );
    return contexts.map(({ person }) => stored.get(person.ID)?.calendar ?? (live.get(person.ID) as MonthCalendar));
  }

  /**
   * Stores the whole month, also before it is over.
   * `amend` lets an upgrade correct a month by what its entries say of the time when it was handed in.
   */
  async store(contexts: PersonContext[], month: IsoMonth, amend?: Amendment): Promise<void> {
    const { monthFiguresRepository, personContexts, timeBalance, vacationBalance } = this.deps;
    const over = contexts.map((context) => afterMonth(context, month));
    const movements = await timeBalance.movements(over.map((context) => ({ context, months: [month] })));
    const [pay, ledgers] = [await this.payFigures(over, month), await vacationBalance.ledgers(contexts)];
    const german = await personContexts.ofAll(
      contexts.map(({ person }) => person),
      'de',
    );
    const { from: fromDate, to: toDate } = monthPeriod(month);
    const rows = contexts.map((context, index) => {
      const worked = {
        movement: movements[index]?.[0] as Movement,
        calendar: monthCalendarOf({ en: context.calendar, de: (german[index] as PersonContext).calendar }, month),
      };
      const { movement, calendar } = amend?.(context, worked) ?? worked;
      const user_ID = context.person.ID;
      const figures: MonthFigures = {
        ...movement,
        ...(pay.get(user_ID) as PayFigures),
        ...{ user_ID, fromDate, toDate, openingMinutes: null, adjustmentMinutes: null },
        vacationLeft: (ledgers[index] as VacationLedger).balance(yearOf(month)).remainingDays,
      };
      return { figures, calendar: { user_ID, month, calendar } };
    });
    await monthFiguresRepository.saveFigures(rows.map(({ figures }) => figures));
    await monthFiguresRepository.saveCalendars(rows.map(({ calendar }) => calendar));
    const items = await this.deps.payItems.ofMonth(over, month);
    await monthFiguresRepository.savePayItems(
      contexts.map(({ person }, index) => ({ user_ID: person.ID, month, items: items[index] ?? [] })),
    );
  }

  /** Fixes where a stored month stands in the account. */
  async finalize(contexts: PersonContext[], month: IsoMonth): Promise<void> {
    const lines = (await this.deps.timeBalance.statements(contexts, onlyMonth(month))).flat();
    const final = lines.map(({ stored, balance }) => {
      if (!stored) throw new Error(`${month} cannot be closed: no figures are stored for it`);
      return { ...stored, ...pick(balance, ['openingMinutes', 'adjustmentMinutes']) };
    });
    await this.deps.monthFiguresRepository.saveFigures(final);
  }

  discard(userId: string, month: IsoMonth): Promise<void> {
    return this.deps.monthFiguresRepository.discard(userId, month);
  }

  private async payFigures(contexts: PersonContext[], month: IsoMonth): Promise<Map<string, PayFigures>> {
    if (contexts.length === 0) return new Map();
    const [ids, period] = [contexts.map(({ person }) => person.ID), monthPeriod(month)];
    const dates = ratedDaysAndEves(
      contexts.map(({ calendar }) => calendar),
      period,
    );
    const found = await this.deps.monthEntryRepository.entriesIn(ids, period, dates);
    const entries = groupBy(found, ({ user_ID }) => user_ID);
    return new Map(contexts.map((each) => [each.person.ID, payFiguresOf(each, entries.get(each.person.ID) ?? [])]));
  }
}
