import { lawfulBreak } from '../../entries/rules/lawful-break';
import type { AccessService } from '../../people/access-service';
import { NO_MONTHS } from '../../people/rules/person';
import { addDays } from '../../shared/dates';
import { checkedDate } from '../../shared/periods';
import { minuteOfDay } from '../../shared/times';

interface BreakInput {
  workDate: string;
  startTime: string;
  endTime: string;
  userId?: string | null;
}

export class GetLawfulBreak {
  constructor(private readonly deps: { access: AccessService }) {}

  async execute({ workDate, startTime, endTime, userId }: BreakInput): Promise<number> {
    const context = await this.deps.access.forReading(userId, NO_MONTHS);
    const date = checkedDate(workDate, 'workDate');
    const [start, end] = [minuteOfDay(startTime), minuteOfDay(endTime)];
    const { zone } = context;
    const span = zone.nearestInstant(end < start ? addDays(date, 1) : date, end) - zone.nearestInstant(date, start);
    return lawfulBreak(context, date, span);
  }
}
