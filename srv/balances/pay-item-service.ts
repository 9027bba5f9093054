import type { TimeEntryRepository } from '../entries/time-entry-repository';
import { byOwner, idsOf, type PersonContext } from '../people/rules/person-context';
import { ascending } from '../shared/collections';
import { monthPeriod, widen, type IsoMonth } from '../shared/dates';
import type { AbsenceAccountRepository } from './absence-account-repository';
import { payItemsOf, type PayItem } from './rules/pay-days';
import type { Sickness } from './rules/sickness';
import type { SickLeaveBalanceService } from './sick-leave-balance-service';

interface Dependencies {
  timeEntryRepository: TimeEntryRepository;
  absenceAccountRepository: AbsenceAccountRepository;
  sickLeaveBalance: SickLeaveBalanceService;
}

/** Far enough to see whether leave goes on beyond the free days at a month's edge. */
const DAYS_AROUND = 10;

/** Works out what each date of a month means for pay. */
export class PayItemService {
  constructor(private readonly deps: Dependencies) {}

  async ofMonth(contexts: PersonContext[], month: IsoMonth): Promise<PayItem[][]> {
    if (!contexts[0]) return [];
    const { timeEntryRepository, absenceAccountRepository, sickLeaveBalance } = this.deps;
    const [ids, period] = [idsOf(contexts), monthPeriod(month)];
    const entries = byOwner(await timeEntryRepository.findIn(ids, widen(period, DAYS_AROUND, DAYS_AROUND)));
    const unpaidKinds = contexts[0].kinds.codes(({ unpaid }) => unpaid);
    const leave = byOwner(await absenceAccountRepository.wholeDayLeave(ids, unpaidKinds, period));
    const sicknesses = await sickLeaveBalance.sicknessOf(contexts);
    return contexts.map((context, index) =>
      payItemsOf(context, month, {
        entries: (entries.get(context.person.ID) ?? []).toSorted(ascending(({ workDate }) => workDate)),
        sickness: sicknesses[index] as Sickness,
        unpaidLeave: (leave.get(context.person.ID) ?? []).map(({ entryType_code, fromDate, toDate }) => ({
          code: entryType_code,
          from: fromDate,
          to: toDate,
        })),
      }),
    );
  }
}
