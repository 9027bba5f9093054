import type { TimeEntryRepository } from '../../entries/time-entry-repository';
import type { AccessService } from '../../people/access-service';
import { openToday } from '../rules/counted';
import type { TimeBalanceService } from '../time-balance-service';

interface Dependencies {
  access: AccessService;
  timeBalance: TimeBalanceService;
  timeEntryRepository: TimeEntryRepository;
}

/** The caller's balance as My Time shows it: what today still lacks stands apart, since the day is not over. */
export class GetFlextime {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<{ minutes: number; openMinutes: number }> {
    const { access, timeBalance, timeEntryRepository } = this.deps;
    const context = await access.forReading();
    const { person, today } = context;
    const [total = 0] = await timeBalance.totals([context]);
    const openMinutes = openToday(context, await timeEntryRepository.findOn(person.ID, today));
    return { minutes: total + openMinutes, openMinutes };
  }
}
