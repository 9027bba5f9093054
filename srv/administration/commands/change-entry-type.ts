import type { CompanyRepository } from '../../company/company-repository';
import type { WageTypeRepository } from '../../company/wage-type-repository';
import { isBuiltIn, type KindRow } from '../../company/rules/kinds';
import type { HistoryService } from '../../history/history-service';
import { differences } from '../../history/rules/differences';
import type { PersonRepository } from '../../people/person-repository';
import { ConflictError } from '../../shared/errors';
import type { CompanyValidator } from '../company-validator';
import type { UsageValidator } from '../usage-validator';
import type { Write } from './write';

interface Dependencies {
  companyRepository: CompanyRepository;
  personRepository: PersonRepository;
  companyValidator: CompanyValidator;
  usageValidator: UsageValidator;
  wageTypeRepository: WageTypeRepository;
  history: HistoryService;
}

/** An admin adds the company's own kinds of absence, and can change the texts and the yearly limit of any. */
export class ChangeEntryType {
  constructor(private readonly deps: Dependencies) {}

  async execute(code: string, write: Write): Promise<unknown> {
    const { companyRepository, personRepository, companyValidator, usageValidator, history } = this.deps;
    // Whoever writes a day holds their lock, so nobody starts to use a kind while it is deleted.
    await personRepository.lock();
    const before = await companyRepository.findKind(code);
    const { before: former, result } = await companyRepository.change(write);
    const after = await companyRepository.findKind(code);
    if (after) companyValidator.assertKind(after, before, former.kinds);
    else if (isBuiltIn(code)) throw new ConflictError('KIND_IS_BUILT_IN', [code]);
    else await usageValidator.assertUnused('EntryTypes', code);
    if (!isBuiltIn(code)) await this.followWithWageType(code, before, after);
    await history.record(
      differences({ subject: 'EntryTypes', subjectID: code }, ['name', 'basedOn_code', 'daysPerYear'], before, after),
    );
    return result;
  }

  /** A company's own kind starts with the wage type and the key of the kind that it is based on. */
  private async followWithWageType(code: string, before?: KindRow, after?: KindRow): Promise<void> {
    const { wageTypeRepository } = this.deps;
    if (!after) return wageTypeRepository.remove(code);
    if (before) return wageTypeRepository.rename(code, after.name);
    const { wageType = null, absenceKey = null } = (await wageTypeRepository.find(after.basedOn_code ?? '')) ?? {};
    await wageTypeRepository.add({ code, name: after.name, wageType, absenceKey });
  }
}
