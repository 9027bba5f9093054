import type { Outcome } from '../../shared/errors';
import type { ClockState, Punch } from '../punch-clock-service';
import { lateEnd } from '../rules/moments';
import type { ClockDependencies } from './get-clock';

export class SwitchProject {
  constructor(private readonly deps: ClockDependencies) {}

  async execute({ at, punchId, ...task }: Punch): Promise<Outcome<ClockState>> {
    const { access, punchClocks } = this.deps;
    const context = await access.forChanging();
    if (await punchClocks.isRepeated(context, punchId))
      return { result: punchClocks.stateOf(context, context.person.clock), warnings: [] };
    const moment = lateEnd(context, at);
    const { warnings } = await punchClocks.stop(context, { at: moment });
    // Correcting the project within the first minute loses nothing.
    const news = warnings.filter(({ key }) => key !== 'UNDER_A_MINUTE');
    return { result: await punchClocks.start(context, task, moment), warnings: news };
  }
}
