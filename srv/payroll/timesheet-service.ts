import type { MonthFiguresService, MonthReport } from '../balances/month-figures-service';
import type { MonthCalendar } from '../balances/rules/month-calendar';
import { afterMonth } from '../balances/rules/month-figures';
import { ratedMinutes } from '../balances/rules/premium-rates';
import { isShown } from '../balances/rules/statement';
import type { VacationLedger } from '../balances/rules/vacation-ledger';
import type { VacationBalanceService } from '../balances/vacation-balance-service';
import type { MonthRepository } from '../closing/month-repository';
import type { CodeListRepository } from '../company/code-list-repository';
import type { TimeEntryRepository } from '../entries/time-entry-repository';
import type { FindingsService } from '../findings/findings-service';
import type { AccessService } from '../people/access-service';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonRepository } from '../people/person-repository';
import { NO_MONTHS } from '../people/rules/person';
import { byOwner, idsOf, type PersonContext } from '../people/rules/person-context';
import { distinct, indexBy, isPresent } from '../shared/collections';
import { monthPeriod, yearOf, type IsoMonth } from '../shared/dates';
import { ValidationError } from '../shared/errors';
import { instantOf } from '../shared/times';
import { timesheetDays, type Timesheet } from './rules/timesheet';

interface Dependencies {
  access: AccessService;
  personContexts: PersonContextService;
  timeEntryRepository: TimeEntryRepository;
  codeListRepository: CodeListRepository;
  monthRepository: MonthRepository;
  personRepository: PersonRepository;
  findings: FindingsService;
  monthFigures: MonthFiguresService;
  vacationBalance: VacationBalanceService;
}

/** Gathers a month's timesheets from the services that the screens use, so that both show the same figures. */
export class TimesheetService {
  constructor(private readonly deps: Dependencies) {}

  async of(userId: string | undefined, month: IsoMonth): Promise<Timesheet> {
    const { access, personContexts } = this.deps;
    const context = await personContexts.of(await access.person(userId, 'read'));
    const [sheet] = (await this.ofAll([context], month)) as [Timesheet];
    const { from, to } = monthPeriod(month);
    if (!isShown(context, sheet.balance)) throw new ValidationError('PERIOD_OUTSIDE_EMPLOYMENT', [from, to]);
    return sheet;
  }

  /** A sheet for each context, in a fixed number of queries. It checks no rights, and is meant for up to 250 people. */
  async ofAll(contexts: PersonContext[], month: IsoMonth): Promise<Timesheet[]> {
    if (contexts.length === 0) return [];
    const { timeEntryRepository, codeListRepository, findings, monthFigures, vacationBalance } = this.deps;
    const reports = await monthFigures.reports(contexts, month);
    const entries = byOwner(await timeEntryRepository.findIn(idsOf(contexts), monthPeriod(month)));
    const calendars = await monthFigures.calendars(contexts, month);
    const found = await findings.ofMonth(contexts, month);
    const open = contexts.filter((_, index) => !reports[index]?.stored);
    const ledgers = new Map((await vacationBalance.ledgers(open)).map((ledger, index) => [open[index], ledger]));
    const approvals = await this.approvals(contexts, month);
    const types = await codeListRepository.find('EntryTypes');
    return contexts.map((context, index): Timesheet => {
      const { person, settings, zone, now } = context;
      const { balance, pay, stored } = reports[index] as MonthReport;
      const counting = stored ? afterMonth(context, month) : context;
      return {
        employer: settings.companyName,
        person: { ID: person.ID, name: person.name, personnelNumber: person.personnelNumber },
        month,
        days: timesheetDays(counting, month, calendars[index] as MonthCalendar, entries.get(person.ID) ?? [], types),
        findings: (found[index] ?? []).map(({ workDate, code }) => ({ workDate, code })),
        balance,
        premiums: ratedMinutes((rate) => pay[rate]),
        vacationDays: pay.vacationDays,
        vacationLeft:
          stored?.vacationLeft ?? (ledgers.get(context) as VacationLedger).balance(yearOf(month)).remainingDays,
        sickDays: pay.sickDays,
        approval: approvals[index] ?? null,
        createdAt: new Date(now * 60_000).toISOString(),
        printedAt: zone.wallClock(now),
        timeZone: zone.name,
      };
    });
  }

  private async approvals(contexts: PersonContext[], month: IsoMonth): Promise<Timesheet['approval'][]> {
    const { monthRepository, personRepository } = this.deps;
    const found = await monthRepository.findOfAll(idsOf(contexts), month);
    const deciderIds = distinct(found.map(({ decidedBy }) => decidedBy).filter(isPresent));
    const deciders = deciderIds.length > 0 ? await personRepository.findMany(deciderIds, NO_MONTHS) : [];
    const [closings, names] = [indexBy(found, ({ user_ID }) => user_ID), indexBy(deciders, ({ ID }) => ID)];
    return contexts.map(({ person, zone }) => {
      const closing = closings.get(person.ID);
      if (!closing) return null;
      const { status, decidedBy, decidedAt, submittedAt } = closing;
      const at = decidedAt ?? submittedAt;
      const by = decidedBy && (names.get(decidedBy)?.name ?? decidedBy);
      return { status, by, at: at ? zone.wallClock(instantOf(at)) : null };
    });
  }
}
