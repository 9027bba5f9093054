import type { TimeBalanceService } from '../../balances/time-balance-service';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS } from '../../people/rules/person';
import { ValidationError } from '../../shared/errors';
import { standingOf, type Standing } from '../../balances/rules/standing';

interface Dependencies {
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
}

const MOST_PEOPLE = 200;

/** The figures of the rows that a list shows, with as many statements for all as for one. */
export class GetStandings {
  constructor(private readonly deps: Dependencies) {}

  async execute(userIds: string[]): Promise<Standing[]> {
    const { personRepository, personContexts, timeBalance, vacationBalance } = this.deps;
    if (userIds.length > MOST_PEOPLE) throw new ValidationError('TOO_MANY_STANDINGS', [MOST_PEOPLE], 'userIds');
    const contexts = await personContexts.ofAll(await personRepository.findMany(userIds, NO_MONTHS));
    const [totals, ledgers] = [await timeBalance.totals(contexts), await vacationBalance.ledgers(contexts)];
    return contexts.map((context, index) => standingOf(context, totals[index], ledgers[index]));
  }
}
