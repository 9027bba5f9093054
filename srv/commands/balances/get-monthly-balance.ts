import type { MonthlyBalance } from '../../domain/balance';
import { NO_MONTHS } from '../../domain/person';
import type { AccessService } from '../../services/access-service';
import type { TimeBalanceService } from '../../services/time-balance-service';
import { balanceYears, checkedMonth, checkedYear, type MonthInput } from '../../validators/periods';

interface Dependencies {
  access: AccessService;
  timeBalance: TimeBalanceService;
}

export class GetMonthlyBalance {
  constructor(private readonly deps: Dependencies) {}

  async execute({ year, month, userId }: MonthInput): Promise<MonthlyBalance | undefined> {
    const employee = await this.deps.access.forReading(userId, NO_MONTHS);
    const wanted = checkedMonth(checkedYear(year, ...balanceYears(employee)), month);
    return (await this.deps.timeBalance.months(employee, [wanted]))[0];
  }
}
