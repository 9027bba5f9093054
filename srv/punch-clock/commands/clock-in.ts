import { ConflictError } from '../../shared/errors';
import { shortTime } from '../../shared/times';
import type { ClockState, Punch } from '../punch-clock-service';
import { lateMoment } from '../rules/moments';
import type { ClockDependencies } from './get-clock';

export class ClockIn {
  constructor(private readonly deps: ClockDependencies) {}

  async execute({ at, punchId, ...task }: Punch): Promise<ClockState> {
    const { access, punchClocks } = this.deps;
    const context = await access.forChanging();
    if (await punchClocks.isRepeated(context, punchId)) return punchClocks.stateOf(context, context.person.clock);
    const moment = lateMoment(context, at);
    const { startDate, startTime } = punchClocks.stateOf(context, context.person.clock);
    if (startDate && startTime) throw new ConflictError('ALREADY_CLOCKED_IN', [startDate, shortTime(startTime)]);
    return punchClocks.start(context, task, moment);
  }
}
