import type { TimeBalanceService } from '../balances/time-balance-service';
import type { VacationBalanceService } from '../balances/vacation-balance-service';
import type { Transactions } from '../cap/transactions';
import type { TimeEntryRepository } from '../entries/time-entry-repository';
import type { AccessService } from '../people/access-service';
import { monthStatus } from '../people/rules/person';
import type { PersonContext } from '../people/rules/person-context';
import { LAST_DATE } from '../shared/dates';
import type { Message, Outcome } from '../shared/errors';
import { linesBetween, readingsOf, type Effect, type Reach, type Reading } from './rules/effect';

interface Dependencies {
  access: AccessService;
  timeEntryRepository: TimeEntryRepository;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
  transactions: Transactions;
}

export interface Task {
  userId: string;
  dryRun?: boolean | null;
}

/** Makes a change and says what it did to a person's accounts. A dry run is the same change, undone afterwards. */
export class EffectService {
  constructor(private readonly deps: Dependencies) {}

  /** `former` is the locked person, unless they are new. `change` answers with its warnings. */
  of(
    { userId, dryRun }: Task,
    former: PersonContext | undefined,
    reach: Reach,
    change: () => Promise<Message[]>,
  ): Promise<Outcome<Effect>> {
    const work = async (): Promise<Outcome<Effect>> => {
      const before = former && (await this.read(former, reach));
      const warnings = await change();
      const context = await this.deps.access.forReading(userId);
      const withdrawnMonths = (former?.person.closings ?? [])
        .filter(({ month, status }) => status === 'submitted' && monthStatus(context.person, month) !== status)
        .map(({ month }) => month)
        .sort();
      const lines = linesBetween(before, await this.read(context, reach));
      return { result: { countedFrom: context.calendar.tracked?.from ?? null, lines, withdrawnMonths }, warnings };
    };
    return dryRun ? this.deps.transactions.undone(work) : work();
  }

  private async read(context: PersonContext, reach: Reach): Promise<Reading[]> {
    const { timeBalance, vacationBalance, timeEntryRepository } = this.deps;
    const [balanceMinutes = 0] = await timeBalance.totals([context]);
    const entries = await timeEntryRepository.findIn([context.person.ID], { ...reach, to: reach.to ?? LAST_DATE });
    return readingsOf(context, reach, { balanceMinutes, entries, ledger: await vacationBalance.ledger(context) });
  }
}
