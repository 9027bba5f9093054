import type { ReferenceRepository } from '../company/reference-repository';
import type { PersonRepository } from '../people/person-repository';
import type { Person } from '../people/rules/person';
import { ConflictError, ValidationError } from '../shared/errors';
import type { NewPerson, PersonnelRepository } from './personnel-repository';
import type { Terms } from './rules/contract-terms';

interface Dependencies {
  personnelRepository: PersonnelRepository;
  personRepository: PersonRepository;
  referenceRepository: ReferenceRepository;
}

/** What CAP checks when it writes a person or a contract itself. */
export class PersonnelValidator {
  constructor(private readonly deps: Dependencies) {}

  /** `known` is who has that very login. The approver must be locked. */
  async assertNew({ ID, personnelNumber, approver_ID }: NewPerson, known?: Person): Promise<void> {
    const { personnelRepository, personRepository } = this.deps;
    if (known?.contracts[0]) throw new ConflictError('LOGIN_TAKEN', [ID], 'userId');
    const alike = (await personnelRepository.findAlike(ID, personnelNumber)).filter((other) => other.ID !== ID);
    const namesake = alike.find((other) => other.ID.toLowerCase() === ID.toLowerCase());
    if (namesake) throw new ConflictError('LOGIN_TAKEN', [namesake.ID], 'userId');
    if (alike[0]) throw new ConflictError('PERSONNEL_NUMBER_IN_USE', [alike[0].name], 'personnelNumber');
    if (approver_ID && !(await personRepository.findHeader(approver_ID)))
      throw new ValidationError('PERSON_NOT_FOUND', [approver_ID], 'approver_ID');
  }

  async assertRegion({ region_code: code }: Terms): Promise<void> {
    if (code && !(await this.deps.referenceRepository.existing('Region', [code])).has(code))
      throw new ValidationError('UNKNOWN_REGION', [code], 'region_code');
  }

  async assertNotBeingEdited({ ID, name }: Person): Promise<void> {
    if (await this.deps.personnelRepository.isBeingEdited(ID)) throw new ConflictError('PERSON_BEING_EDITED', [name]);
  }
}
