import { pick } from '../../domain/collections';
import { DAY_FIELDS, isGenerated, type Day } from '../../domain/day';
import { deriveTimes } from '../../domain/day-times';
import type { Employee } from '../../domain/employee';
import { ConflictError } from '../../domain/errors';
import type { DayFactory } from '../../factories/day-factory';
import type { DayService } from '../../services/day-service';
import type { DayStore } from '../../services/day-store';
import { assertOpen } from '../../validators/closed-month-guard';

interface Dependencies {
  days: DayService;
  dayFactory: DayFactory;
  dayStore: DayStore;
}

/** Derives a day's figures again from its times and the calendar. The status stays. */
export class RecalculateTimeEntry {
  constructor(private readonly deps: Dependencies) {}

  async execute(entryId: string): Promise<void> {
    const { employee, day } = await this.deps.days.open(entryId);
    assertOpen(employee.person, day.workDate);
    const after = this.deps.dayFactory.recalculated(employee, retimed(employee, day));
    if (after === day) return;
    if (day.status_code === 'R') {
      throw new ConflictError('WOULD_CHANGE_RELEASED_DAY', [day.workDate, employee.person.name]);
    }
    await this.deps.dayStore.write([{ employee, before: day, after }]);
  }
}

function retimed(employee: Employee, day: Day): Day {
  if (!day.startTime || isGenerated(day)) return day;
  const times = deriveTimes(employee, day.workDate, pick(day, [...DAY_FIELDS, 'bookings']));
  return times.workedMinutes === day.workedMinutes ? day : { ...day, ...times };
}
