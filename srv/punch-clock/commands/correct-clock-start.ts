import type { ClockState } from '../punch-clock-service';
import { statedStart } from '../rules/moments';
import type { ClockDependencies } from './get-clock';

export class CorrectClockStart {
  constructor(private readonly deps: ClockDependencies) {}

  async execute(startTime: string): Promise<ClockState> {
    const { access, punchClocks } = this.deps;
    const context = await access.forChanging();
    return punchClocks.moveStart(context, statedStart(context, startTime));
  }
}
