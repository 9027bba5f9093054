import { ConflictError } from '../../domain/errors';
import { shortTime } from '../../domain/times';
import type { ClockState, Task } from '../../services/time-clock-service';
import type { ClockDependencies } from './get-clock';

export class ClockIn {
  constructor(private readonly deps: ClockDependencies) {}

  async execute(task: Task): Promise<ClockState> {
    const { access, timeClock } = this.deps;
    const employee = await access.forChanging();
    const { startDate, startTime } = timeClock.stateOf(employee, employee.person.clock);
    if (startDate && startTime) throw new ConflictError('ALREADY_CLOCKED_IN', [startDate, shortTime(startTime)]);
    return timeClock.start(employee, task);
  }
}
