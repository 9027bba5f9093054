import type { RecalculationService } from '../../administration/recalculation-service';
import type { MonthFiguresService, WorkedOut } from '../../balances/month-figures-service';
import { balanced } from '../../balances/rules/balance';
import type { MonthService } from '../../closing/month-service';
import { missingDates } from '../../closing/rules/month';
import { entryKey, isEditable } from '../../entries/rules/time-entry';
import type { EntryDate, TimeEntryRepository } from '../../entries/time-entry-repository';
import type { FindingsService } from '../../findings/findings-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { isClosed, isHandedIn, NO_MONTHS } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { batchesOf } from '../../shared/batches';
import { distinct, groupBy, indexBy, sum } from '../../shared/collections';
import { datesOf, FIRST_DATE, LAST_DATE, monthOf, monthPeriod, type IsoDate, type IsoMonth } from '../../shared/dates';
import type { MigrationRepository } from './migration-repository';

interface Dependencies {
  migrationRepository: MigrationRepository;
  personRepository: PersonRepository;
  timeEntryRepository: TimeEntryRepository;
  personContexts: PersonContextService;
  recalculation: RecalculationService;
  monthFigures: MonthFiguresService;
  findings: FindingsService;
  months: MonthService;
}

const PEOPLE_AT_ONCE = 100;

/** Format 1 stored no figures for a month that was handed in, and did not notice changes to a submitted one. */
export class StoredMonthsMigration {
  constructor(private readonly deps: Dependencies) {}

  async run(): Promise<void> {
    const { personRepository, monthFigures, findings } = this.deps;
    await personRepository.lock();
    await this.deps.migrationRepository.markConfirmedPlans((await this.deps.personContexts.companyContext()).today);
    const everybody = (await personRepository.findAll(NO_MONTHS)).map(({ ID }) => ID);
    for (const ids of batchesOf(everybody, PEOPLE_AT_ONCE)) {
      const entries = await this.deps.timeEntryRepository.datesIn(ids, { from: FIRST_DATE, to: LAST_DATE });
      await this.followHolidays(await this.read(ids), entries);
      await this.withdrawChanged(await this.read(ids));

      const [contexts, targets] = [await this.read(ids), indexBy(entries, entryKey)];
      // Oldest first, since each opens with the one before.
      for (const month of distinct(
        contexts.flatMap(({ person }) => person.closings.map((each) => each.month)),
      ).sort()) {
        const handedIn = contexts.filter(({ person }) => isHandedIn(person, month));
        if (handedIn.length === 0) continue;
        await monthFigures.store(
          handedIn.map((context) => withHolidaysOfThen(context, month, targets)),
          month,
          (context, worked) => asRecorded(context, worked, targets),
        );
        await findings.store(handedIn, month);
        await monthFigures.finalize(
          handedIn.filter(({ person }) => isClosed(person, month)),
          month,
        );
      }
    }
  }

  private async read(ids: string[]): Promise<PersonContext[]> {
    return this.deps.personContexts.ofAll(await this.deps.personRepository.findMany(ids));
  }

  /** An open day whose target is not the calendar's was written under another version of the holiday library. */
  private async followHolidays(contexts: PersonContext[], entries: EntryDate[]): Promise<void> {
    const byId = indexBy(contexts, ({ person }) => person.ID);
    const ownerOf = ({ user_ID }: EntryDate): PersonContext => byId.get(user_ID) as PersonContext;
    const outdated = entries.filter((entry) => {
      const { person, calendar } = ownerOf(entry);
      return entry.targetMinutes !== calendar.target(entry.workDate) && !isClosed(person, monthOf(entry.workDate));
    });
    for (const [date, ofDate] of groupBy(outdated, ({ workDate }) => workDate)) {
      await this.deps.recalculation.follow(ofDate.map(ownerOf), date);
    }
  }

  private async withdrawChanged(contexts: PersonContext[]): Promise<void> {
    const { months } = this.deps;
    for (const context of contexts) {
      for (const { month } of context.person.closings.filter(({ status }) => status === 'submitted')) {
        const entries = await months.entriesOf(context, month);
        const hasChanged = entries.some(isEditable) || missingDates(context, month, entries).length > 0;
        if (hasChanged) await months.withdraw(context, [monthPeriod(month).from]);
      }
    }
  }
}

/**
 * A month that was handed in has an entry for each day that was due, with the target of that time. Those count,
 * since the holiday library may have changed with this very upgrade.
 */
function asRecorded(
  { person, calendar, settings }: PersonContext,
  worked: WorkedOut,
  entries: Map<string, EntryDate>,
): WorkedOut {
  const period = monthPeriod(worked.movement.month);
  const tracked = datesOf(calendar.trackedPart(period));
  const targetOn = (workDate: IsoDate): number =>
    entries.get(entryKey({ user_ID: person.ID, workDate }))?.targetMinutes ??
    (tracked.includes(workDate) ? 0 : calendar.target(workDate));
  return {
    movement: balanced(settings, { ...worked.movement, targetMinutes: sum(tracked, targetOn), missingDays: 0 }),
    calendar: { ...worked.calendar, targets: datesOf(period).map(targetOn) },
  };
}

/** The same targets say which days were holidays, and hourly staff are paid by those. */
function withHolidaysOfThen(context: PersonContext, month: IsoMonth, entries: Map<string, EntryDate>): PersonContext {
  const { person, calendar } = context;
  const shares = new Map<IsoDate, number>();
  for (const workDate of datesOf(calendar.trackedPart(monthPeriod(month)))) {
    const recorded = entries.get(entryKey({ user_ID: person.ID, workDate }))?.targetMinutes ?? 0;
    const whole = calendar.contractMinutes(workDate);
    if (whole > 0 && recorded !== calendar.target(workDate)) {
      shares.set(workDate, Math.max(0, Math.round(2 - (2 * recorded) / whole) / 2));
    }
  }
  return shares.size > 0 ? { ...context, calendar: calendar.withPublicHolidays(shares) } : context;
}
