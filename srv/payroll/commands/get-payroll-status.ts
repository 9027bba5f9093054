import type { MonthFiguresService, MonthReport } from '../../balances/month-figures-service';
import type { Transactions } from '../../cap/transactions';
import type { TimeEntryRepository } from '../../entries/time-entry-repository';
import type { AbsenceRepository } from '../../leave/absence-repository';
import type { AccessService } from '../../people/access-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { isHandedIn, NO_MONTHS } from '../../people/rules/person';
import { byOwner, idsOf } from '../../people/rules/person-context';
import { batchesOf } from '../../shared/batches';
import { intersect, monthPeriod, type IsoMonth } from '../../shared/dates';
import { checkedMonth, type MonthInput } from '../../shared/periods';
import { hasPayout, mustBeClosed, type PayrollRunService } from '../payroll-run-service';
import { monthStateOf, withNumberFaults, type MonthState, type PayrollStatus } from '../rules/status';

interface Dependencies {
  access: AccessService;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  timeEntryRepository: TimeEntryRepository;
  absenceRepository: AbsenceRepository;
  monthFigures: MonthFiguresService;
  payrollRuns: PayrollRunService;
  transactions: Transactions;
}

const PEOPLE_A_PAGE = 50;

/** Where everybody's month stands. A page of people takes a fixed number of statements. Call it outside any transaction. */
export class GetPayrollStatus {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: MonthInput): Promise<PayrollStatus[]> {
    const { access, payrollRuns, transactions } = this.deps;
    const month = checkedMonth(input.year, input.month);
    const everybody = await transactions.run(() => access.everyoneReadable(NO_MONTHS));
    const handedOver = await transactions.run(() => payrollRuns.peopleOf(month));
    const listed = everybody.filter(
      (each) =>
        each.calendar.employedPart(monthPeriod(month)) || hasPayout(each, month) || handedOver.has(each.person.ID),
    );
    const states: MonthState[] = [];
    for (const ids of batchesOf(idsOf(listed), PEOPLE_A_PAGE)) {
      states.push(...(await transactions.run(() => this.page(ids, month))));
    }
    return withNumberFaults(states);
  }

  /** The people are read again, so that their months' statuses are those of the figures. */
  private async page(ids: string[], month: IsoMonth): Promise<MonthState[]> {
    const { personRepository, personContexts, timeEntryRepository, absenceRepository, monthFigures } = this.deps;
    const period = monthPeriod(month);
    const contexts = await personContexts.ofAll(await personRepository.findMany(ids));
    const reports = await monthFigures.reports(contexts, month);
    const standings = await this.deps.payrollRuns.standing(contexts, month);
    const open = contexts.filter(({ person }) => !isHandedIn(person, month));
    const entries = byOwner(await timeEntryRepository.datesIn(idsOf(open), period));
    const waiting = await absenceRepository.findOpen(ids);
    const requests = byOwner(
      waiting.filter(({ fromDate, toDate }) => intersect(period, { from: fromDate, to: toDate })),
    );
    return contexts.map((context, index) =>
      monthStateOf(context, month, {
        ...(reports[index] as MonthReport),
        needsClosing: mustBeClosed(context, month),
        handover: standings.get(context.person.ID) ?? 'none',
        entries: entries.get(context.person.ID) ?? [],
        openRequests: requests.get(context.person.ID)?.length ?? 0,
      }),
    );
  }
}
