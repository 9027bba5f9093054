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
import { groupBy } from '../../shared/collections';
import { intersect, monthPeriod, type IsoMonth } from '../../shared/dates';
import { checkedMonth, type MonthInput } from '../../shared/periods';
import { monthStateOf, type MonthState } from '../rules/status';

interface Dependencies {
  access: AccessService;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  timeEntryRepository: TimeEntryRepository;
  absenceRepository: AbsenceRepository;
  monthFigures: MonthFiguresService;
  transactions: Transactions;
}

export interface PayrollStatus extends MonthState {
  personnelNumberFault: 'missing' | 'duplicate' | null;
}

const PEOPLE_A_PAGE = 100;

/** Where everybody's month stands. A page of people takes a fixed number of statements. Call it outside any transaction. */
export class GetPayrollStatus {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: MonthInput): Promise<PayrollStatus[]> {
    const { access, transactions } = this.deps;
    const month = checkedMonth(input.year, input.month);
    const everybody = await transactions.run(() => access.everyoneReadable(NO_MONTHS));
    const employed = everybody.filter(({ calendar }) => calendar.employedPart(monthPeriod(month)));
    const states: MonthState[] = [];
    for (const ids of batchesOf(idsOf(employed), PEOPLE_A_PAGE)) {
      states.push(...(await transactions.run(() => this.page(ids, month))));
    }
    const numberOf = ({ personnelNumber }: MonthState): string => personnelNumber?.trim() ?? '';
    const holders = groupBy(states, numberOf);
    return states.map((state) => {
      const isShared = holders.get(numberOf(state))?.length !== 1;
      return { ...state, personnelNumberFault: !numberOf(state) ? 'missing' : isShared ? 'duplicate' : null };
    });
  }

  /** The people are read again, so that their months' statuses are those of the figures. */
  private async page(ids: string[], month: IsoMonth): Promise<MonthState[]> {
    const { personRepository, personContexts, timeEntryRepository, absenceRepository, monthFigures } = this.deps;
    const period = monthPeriod(month);
    const contexts = await personContexts.ofAll(await personRepository.findMany(ids));
    const reports = await monthFigures.reports(contexts, month);
    const open = contexts.filter(({ person }) => !isHandedIn(person, month));
    const entries = byOwner(await timeEntryRepository.datesIn(idsOf(open), period));
    const waiting = await absenceRepository.findOpen(ids);
    const requests = byOwner(
      waiting.filter(({ fromDate, toDate }) => intersect(period, { from: fromDate, to: toDate })),
    );
    return contexts.map((context, index) =>
      monthStateOf(context, month, {
        ...(reports[index] as MonthReport),
        entries: entries.get(context.person.ID) ?? [],
        openRequests: requests.get(context.person.ID)?.length ?? 0,
      }),
    );
  }
}
