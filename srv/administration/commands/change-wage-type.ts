import { isMonthSum } from '../../company/rules/wage-types';
import type { WageTypeRepository } from '../../company/wage-type-repository';
import type { HistoryService } from '../../history/history-service';
import { differences } from '../../history/rules/differences';
import { ValidationError } from '../../shared/errors';
import type { Write } from './write';

interface Dependencies {
  wageTypeRepository: WageTypeRepository;
  history: HistoryService;
}

export class ChangeWageType {
  constructor(private readonly deps: Dependencies) {}

  async execute(code: string, write: Write): Promise<unknown> {
    const { wageTypeRepository, history } = this.deps;
    const before = await wageTypeRepository.find(code);
    const result = await write();
    const after = await wageTypeRepository.find(code);
    if (after?.absenceKey && isMonthSum(code)) throw new ValidationError('KEY_NEEDS_DATES', [], 'absenceKey');
    await history.record(
      differences({ subject: 'WageTypes', subjectID: code }, ['wageType', 'absenceKey'], before, after),
    );
    return result;
  }
}
