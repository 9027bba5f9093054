import type { ChangePerson } from '../../administration/commands/change-person';
import type { EndEmployment } from '../../administration/commands/end-employment';
import type { AccessService } from '../../people/access-service';
import { cycleOf } from '../../people/rules/contract';
import { monthStatus, type Person } from '../../people/rules/person';
import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import type { IsoDate } from '../../shared/dates';
import { ConflictError, message, type Message } from '../../shared/errors';
import { contractPlan, firstContract, type ContractPlan, type Intent } from '../rules/contract-plan';
import type { Identity, ListedPerson } from '../rules/listed-person';
import { changesBetween, shownTerms, type Change, type ImportedPerson } from '../rules/report';
import { isSameNumber } from '../rules/roster';
import type { PersonFields, StaffRepository } from '../staff-repository';
import type { ImportOpening } from './import-opening';

interface Dependencies {
  access: AccessService;
  staffRepository: StaffRepository;
  changePerson: ChangePerson;
  endEmployment: EndEmployment;
  importOpening: ImportOpening;
}

/** A row that has been read, with the people whom it names looked up. */
export interface PersonRow extends Identity, ListedPerson {
  ID: string;
  /** When the accounts open, or have opened. */
  opensOn: IsoDate;
  approver_ID?: string;
  deputy_ID?: string;
}

export interface RowSetting extends Intent {
  company: CompanyContext;
  translate: (message: Message) => string;
}

export interface RowResult {
  /** None for somebody who left before the accounts open, and is not taken in. */
  outcome?: ImportedPerson['outcome'];
  changes: Change[];
  warnings: Message[];
}

/** Brings one person in line with their row, by the commands that an admin's own changes take. Everybody is locked. */
export class ImportPerson {
  constructor(private readonly deps: Dependencies) {}

  async execute(row: PersonRow, isStored: boolean, setting: RowSetting): Promise<RowResult> {
    const { access, importOpening } = this.deps;
    const { settings, today } = setting.company;
    const read = (): Promise<PersonContext> => access.forReading(row.ID);
    const warnings = [...row.warnings];
    const before = isStored ? await read() : undefined;
    const isFirst = !before?.person.contracts.length;
    const { opensOn } = row;
    if (isFirst && row.end && row.end < opensOn)
      return { changes: [], warnings: [message('STAFF_LEFT_BEFORE', [opensOn], 'end')] };

    const plan =
      before && !isFirst ? contractPlan(before, row, setting, warnings) : firstContract(row, settings, warnings);
    const fields = changedFields(row, before?.person);
    if (before && !isFirst && plan?.kind === 'employment') {
      if (!before.person.active) fields.active = true;
      if (before.person.isAdmin) warnings.push(message('RETURNS_AS_ADMIN', [before.person.name], 'start'));
    }
    const opensNow = isFirst || (before && startsEarlier(before.person, plan));
    // Set with the contract, so that the years before never count, not even for a warning.
    const span = opensNow &&
      plan && {
        trackingFrom: plan.validFrom < opensOn ? opensOn : null,
        ...(isFirst && row.end && { employedUntil: row.end }),
      };
    if (span && span.trackingFrom && !row.opening.date && opensOn !== settings.goLiveDate)
      warnings.push(message('STAFF_OPENS_TODAY', [today], 'openingDate'));
    if (!before || plan || Object.keys(fields).length > 0)
      warnings.push(...(await this.write(row.ID, before, { ...fields, ...span }, plan)));

    const written = before && !plan ? before : await read();
    const changes = [
      ...changesBetween(before?.person, fields as Required<PersonFields>),
      ...contractChanges(written, plan),
    ];
    const isCorrected = plan?.kind === 'correction';
    const request = { ...setting, listed: row.opening, start: row.start, isFirst: opensNow, isCorrected };
    changes.push(
      ...(await importOpening.execute(written, request, warnings)),
      ...(await this.leave(written, row, warnings)),
    );
    if (!before) return { outcome: 'created', changes: [], warnings };
    if (changes.length === 0) return { outcome: 'unchanged', changes, warnings };
    if (await this.deps.staffRepository.hasDraft(row.ID)) throw new ConflictError('STAFF_BEING_EDITED');
    return {
      outcome: 'changed',
      changes,
      warnings: [...warnings, ...withdrawals(before.person, (await read()).person)],
    };
  }

  private async write(
    ID: string,
    before: PersonContext | undefined,
    fields: PersonFields,
    plan?: ContractPlan,
  ): Promise<Message[]> {
    const { staffRepository, changePerson } = this.deps;
    const { warnings } = await changePerson.execute({ userId: ID }, async () => {
      if (!before) await staffRepository.addPerson(ID, fields);
      else if (Object.keys(fields).length > 0) await staffRepository.changePerson(ID, fields);
      if (plan) await staffRepository.saveContract(ID, plan);
    });
    return warnings;
  }

  private async leave(
    { person, calendar }: PersonContext,
    { start, end }: PersonRow,
    warnings: Message[],
  ): Promise<Change[]> {
    const employment = (start && calendar.employmentOn(start)) || calendar.employments.at(-1);
    if (!end || !employment || end === employment.to) return [];
    if (employment !== calendar.employments.at(-1))
      throw new ConflictError('STAFF_END_OF_EARLIER', [employment.to], 'end');
    const outcome = await this.deps.endEmployment.execute(person.ID, end);
    warnings.push(...outcome.warnings, ...(end < employment.to ? [message('STAFF_LEAVES', [], 'end')] : []));
    return [{ field: 'employedUntil', from: person.employedUntil, to: end }];
  }
}

/** Somebody who was taken for a new hire turns out to have been there before, and so needs an opening too. */
const startsEarlier = ({ trackingFrom }: Person, plan?: ContractPlan): boolean =>
  !trackingFrom && plan?.kind === 'correction' && plan.validFrom < (plan.former?.validFrom ?? '');

/** An empty cell changes nothing. */
function changedFields(row: PersonRow, person?: Person): PersonFields {
  const { ID, name, email, personnelNumber, dateOfBirth, approver_ID, deputy_ID } = row;
  const listed: PersonFields = {
    name,
    // An address that is the login is not kept twice.
    email: email === (person?.email ?? ID).toLowerCase() || (email === ID && row.login === email) ? undefined : email,
    // A spreadsheet drops the zeros of 007.
    personnelNumber:
      person && isSameNumber(personnelNumber ?? null, person.personnelNumber) ? undefined : personnelNumber,
    dateOfBirth,
    approver_ID,
    deputy_ID,
  };
  return Object.fromEntries(changesBetween(person, listed).map(({ field, to }) => [field, to]));
}

function contractChanges({ person }: PersonContext, plan?: ContractPlan): Change[] {
  const saved = person.contracts.find(({ validFrom }) => validFrom === plan?.validFrom);
  if (!plan || !saved) return [];
  const { kind, former, validFrom } = plan;
  const start =
    kind === 'change'
      ? []
      : changesBetween({ start: kind === 'correction' ? former?.validFrom : undefined }, { start: validFrom });
  if (!former) return start;
  const week = (contract: typeof saved): object => ({ ...shownTerms(contract), dayMinutes: cycleOf(contract) });
  const terms = changesBetween(week(former), week(saved), kind === 'correction' ? undefined : validFrom);
  // The minutes of each day are news only if they are spread anew over the same week.
  return [...start, ...(terms.length > 1 ? terms.filter(({ field }) => field !== 'dayMinutes') : terms)];
}

const withdrawals = (before: Person, after: Person): Message[] =>
  before.closings
    .filter(({ month, status }) => status === 'submitted' && monthStatus(after, month) !== 'submitted')
    .map(({ month }) => message('STAFF_MONTH_WITHDRAWN', [month]));
