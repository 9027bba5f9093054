import type { AccessService } from '../../people/access-service';
import { monthStatus, type MonthClosing } from '../../people/rules/person';
import { ConflictError } from '../../shared/errors';
import type { MonthInput } from '../../shared/periods';
import type { MonthService } from '../month-service';
import { assertNoClockIn, begunMonth, missingDates } from '../rules/month';

export interface MonthDependencies {
  access: AccessService;
  months: MonthService;
}

export class SubmitMonth {
  constructor(private readonly deps: MonthDependencies) {}

  async execute(input: MonthInput): Promise<MonthClosing> {
    const { access, months } = this.deps;
    const context = await access.forChanging(input.userId);
    const month = begunMonth(context, input);
    const status = monthStatus(context.person, month);
    if (status === 'approved') throw new ConflictError('MONTH_ALREADY_CLOSED', [month]);
    if (status === 'submitted') throw new ConflictError('MONTH_ALREADY_SUBMITTED', [month]);
    assertNoClockIn(context, month);
    const entries = await months.entriesOf(context, month);
    const missing = missingDates(context, month, entries);
    if (missing.length > 0) throw new ConflictError('MONTH_HAS_MISSING_DAYS', [month, missing.join(', ')]);
    return months.move(context, month, entries, 'submitted');
  }
}
