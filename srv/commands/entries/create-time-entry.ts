import type { AttachmentInput } from '../../domain/attachment';
import { isRealDate } from '../../domain/dates';
import { isAbsence, isDayType, isGenerated, type Day, type DayInput } from '../../domain/day';
import type { Employee } from '../../domain/employee';
import { NotFoundError, ValidationError, type Outcome } from '../../domain/errors';
import { newId } from '../../domain/ids';
import type { AttachmentRepository } from '../../repositories/attachment-repository';
import type { DayRepository } from '../../repositories/day-repository';
import type { AccessService } from '../../services/access-service';
import type { AttachmentService } from '../../services/attachment-service';
import type { DayService } from '../../services/day-service';

interface Dependencies {
  access: AccessService;
  attachmentRepository: AttachmentRepository;
  dayRepository: DayRepository;
  days: DayService;
  attachments: AttachmentService;
}

export interface EntryInput extends DayInput {
  ID?: string | null;
  user_ID?: string | null;
  attachments?: AttachmentInput[];
}

export class CreateTimeEntry {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: EntryInput): Promise<Outcome<Day>> {
    const employee = await this.deps.access.forChanging(input.user_ID).catch((error: unknown) => {
      throw error instanceof NotFoundError ? new ValidationError(error.key, error.args, 'user_ID') : error;
    });
    const ID = input.ID ?? newId();
    await this.clearPlanForAbsence(employee, input, ID);
    const outcome = await this.deps.days.record(employee, undefined, input, { ID });
    const { attachments } = input;
    if (attachments?.length) await this.deps.attachments.change(outcome.result, (kept) => [...kept, ...attachments]);
    return outcome;
  }

  private async clearPlanForAbsence(
    employee: Employee,
    { entryType_code: type, workDate }: DayInput,
    heirId: string,
  ): Promise<void> {
    if (!isDayType(type) || !isAbsence(type) || !workDate || !isRealDate(workDate)) return;
    const day = await this.deps.dayRepository.findOn(employee.person.ID, workDate);
    if (!day || !isGenerated(day)) return;
    if (day.hasAttachments) await this.deps.attachmentRepository.move(day.ID, heirId);
    await this.deps.days.save([{ employee, before: { ...day, hasAttachments: false } }]);
  }
}
