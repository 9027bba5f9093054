import type { Day } from '../../domain/day';
import { applyEdit } from '../../domain/day-edit';
import { ConflictError, type Outcome } from '../../domain/errors';
import type { DayService } from '../../services/day-service';
import { assertChangeable } from '../../validators/day-validator';

interface Dependencies {
  days: DayService;
}

export class SetBreak {
  constructor(private readonly deps: Dependencies) {}

  async execute(entryId: string, breakMin: number): Promise<Outcome<Day>> {
    const { employee, day } = await this.deps.days.open(entryId);
    assertChangeable(employee, day);
    if (!day.startTime) throw new ConflictError('DAY_WITHOUT_TIMES', [day.workDate], 'breakMin');
    return this.deps.days.record(employee, day, applyEdit(day, { breakMin }));
  }
}
