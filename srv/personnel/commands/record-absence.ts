import type { VacationValidator } from '../../balances/vacation-validator';
import type { AbsenceValidator } from '../../leave/absence-validator';
import type { RequestAbsence } from '../../leave/commands/request-absence';
import type { AccessService } from '../../people/access-service';
import type { Outcome } from '../../shared/errors';
import type { EffectService, Task } from '../effect-service';
import type { Effect } from '../rules/effect';

interface Dependencies {
  access: AccessService;
  absenceValidator: AbsenceValidator;
  vacationValidator: VacationValidator;
  requestAbsence: RequestAbsence;
  effects: EffectService;
}

type Input = Omit<Parameters<RequestAbsence['execute']>[0], 'userId' | 'overdraw'> & Task;

/** HR's word is the approval. Vacation that is not left is granted too, with a warning. */
export class RecordAbsence {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: Input): Promise<Outcome<Effect>> {
    const { access, absenceValidator, vacationValidator, requestAbsence, effects } = this.deps;
    const context = await access.forChanging(input.userId, 'administer');
    const { fromDate: from, toDate: to } = absenceValidator.checked(context, input);
    return effects.of(input, context, { from, to }, async () => {
      const overdrafts = await vacationValidator.watch(context);
      await requestAbsence.execute({ ...input, overdraw: true });
      return overdrafts(context);
    });
  }
}
