import type { ClockState } from '../punch-clock-service';
import type { ClockDependencies } from './get-clock';

export class EndBreak {
  constructor(private readonly deps: ClockDependencies) {}

  async execute(): Promise<ClockState> {
    const { access, punchClocks } = this.deps;
    const context = await access.forChanging();
    await punchClocks.endBreak(context);
    return { ...punchClocks.stateOf(context, context.person.clock), breakSince: null };
  }
}
