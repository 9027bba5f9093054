import type { ChangeCorrection } from '../../administration/commands/change-correction';
import type { AccessService } from '../../people/access-service';
import type { CorrectionKind } from '../../people/rules/person';
import { requireReason, type Outcome } from '../../shared/errors';
import { newId } from '../../shared/ids';
import { checkedDate } from '../../shared/periods';
import type { EffectService, Task } from '../effect-service';
import type { PersonnelRepository } from '../personnel-repository';
import type { Effect } from '../rules/effect';

interface Dependencies {
  access: AccessService;
  personnelRepository: PersonnelRepository;
  changeCorrection: ChangeCorrection;
  effects: EffectService;
}

export interface CorrectionInput extends Task {
  date: string;
  kind: Exclude<CorrectionKind, 'opening'>;
  minutes?: number | null;
  vacationDays?: number | null;
  reason: string;
}

export class CorrectBalance {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: CorrectionInput): Promise<Outcome<Effect>> {
    const { access, personnelRepository, changeCorrection, effects } = this.deps;
    const context = await access.forChanging(input.userId, 'administer');
    const correction = {
      ID: newId(),
      user_ID: context.person.ID,
      date: checkedDate(input.date, 'date'),
      kind: input.kind,
      minutes: input.minutes ?? 0,
      vacationDays: input.vacationDays ?? 0,
      carriedDays: null,
      reason: requireReason(input.reason),
    };
    const { ID, user_ID, date } = correction;
    return effects.of(input, context, { from: date, to: date }, async () => {
      await changeCorrection.execute(ID, user_ID, () => personnelRepository.addCorrection(correction));
      return [];
    });
  }
}
