import { STEPS, type StepName } from '../../domain/day-status';
import { requireReason } from '../../domain/errors';
import type { DayService } from '../../services/day-service';
import type { Session } from '../../services/session';
import type { StatusService } from '../../services/status-service';

interface Dependencies {
  days: DayService;
  statuses: StatusService;
  session: Session;
}

export class ChangeStatus {
  constructor(private readonly deps: Dependencies) {}

  async execute(entryId: string, step: StepName, reason?: string | null): Promise<void> {
    const { days, statuses, session } = this.deps;
    const { employee, day } = await days.open(entryId, STEPS[step].right);
    // Somebody who withdraws their own day owes nobody a reason.
    const needsReason = step === 'reopen' || (step === 'reject' && session.actor().id !== day.user_ID);
    await statuses.step(employee, [day], step, needsReason ? requireReason(reason) : reason);
  }
}
