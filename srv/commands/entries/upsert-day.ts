import { isGenerated, type Day } from '../../domain/day';
import { applyEdit, typeWithWork } from '../../domain/day-edit';
import type { Outcome } from '../../domain/errors';
import type { DayRepository } from '../../repositories/day-repository';
import type { AccessService } from '../../services/access-service';
import type { DayService } from '../../services/day-service';
import { assertChangeable } from '../../validators/day-validator';
import { checkedDate } from '../../validators/periods';

interface Dependencies {
  access: AccessService;
  dayRepository: DayRepository;
  days: DayService;
}

interface Input {
  userEmail?: string | null;
  workDate: string;
  startTime: string;
  endTime: string;
  breakMin?: number | null;
  note?: string | null;
}

/** Sets a day's times, whether or not it exists. What is left out stays as it was recorded. */
export class UpsertDay {
  constructor(private readonly deps: Dependencies) {}

  async execute({ userEmail, workDate, startTime, endTime, breakMin, note }: Input): Promise<Outcome<Day>> {
    const { access, dayRepository, days } = this.deps;
    const employee = await access.forChanging(userEmail);
    const day = await dayRepository.findOn(employee.person.ID, checkedDate(workDate, 'workDate'));
    const given = { workDate, startTime, endTime, breakMin: breakMin ?? undefined, note: note ?? undefined };
    if (!day || isGenerated(day)) return days.record(employee, day, given);
    assertChangeable(employee, day);
    return days.record(employee, day, applyEdit(day, { ...given, entryType_code: typeWithWork(day) }));
  }
}
