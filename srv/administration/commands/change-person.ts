import { isDeepStrictEqual } from 'node:util';
import type { AccountWatcher } from '../../accounts/account-watcher';
import type { VacationValidator } from '../../balances/vacation-validator';
import type { HistoryService } from '../../history/history-service';
import type { VacationWarningRepository } from '../../leave/vacation-warning-repository';
import type { NotificationRepository } from '../../notifications/notification-repository';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import type { Contract } from '../../people/rules/contract';
import type { Person } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { pick } from '../../shared/collections';
import { earlier, type IsoDate } from '../../shared/dates';
import { ConflictError, type Message, type Outcome } from '../../shared/errors';
import type { ApproverAdviser } from '../approver-adviser';
import type { ContractValidator } from '../contract-validator';
import type { HolidayLibraryService } from '../holiday-library-service';
import type { PersonValidator } from '../person-validator';
import type { RecalculationService } from '../recalculation-service';
import type { UsageValidator } from '../usage-validator';
import type { Write } from './write';

/** Knows which months have gone to payroll. */
export interface HandoverAdviser {
  warnings(context: PersonContext, former: PersonContext): Promise<Message[]>;
}

interface Dependencies {
  personRepository: PersonRepository;
  notificationRepository: NotificationRepository;
  vacationWarningRepository: VacationWarningRepository;
  personValidator: PersonValidator;
  contractValidator: ContractValidator;
  vacationValidator: VacationValidator;
  approverAdviser: ApproverAdviser;
  payrollRuns: HandoverAdviser;
  accountWatcher: AccountWatcher;
  usageValidator: UsageValidator;
  personContexts: PersonContextService;
  recalculation: RecalculationService;
  holidayLibrary: HolidayLibraryService;
  history: HistoryService;
}

interface ContractStart {
  ID?: string | null;
  validFrom?: IsoDate | null;
}

/** A change to a person, perhaps with all their contracts, to one contract, or to one week of a rotation. */
export type PersonChange =
  | { userId: string; contracts?: ContractStart[] | null }
  | { userId?: string; contract: ContractStart & { ID: string } }
  | { userId?: string; weekId: string };

const CALENDAR_FIELDS = ['contracts', 'trackingFrom', 'employedUntil', 'dateOfBirth'] as const;

export class ChangePerson {
  constructor(private readonly deps: Dependencies) {}

  async execute(change: PersonChange, write: Write): Promise<Outcome<unknown>> {
    const { personRepository, personValidator, personContexts, vacationValidator, history } = this.deps;
    const user_ID = await this.ownerOf(change);
    if (user_ID === undefined) return { result: await write(), warnings: [] };
    await personRepository.lock([user_ID]);
    const before = await personRepository.find(user_ID);
    personValidator.assertDistinctStarts(startsAfter(change, before), 'contract' in change ? 'validFrom' : 'contracts');
    const former = before && (await personContexts.of(before));
    const overdrafts = former && (await vacationValidator.watch(former));
    const watches = [
      await history.watch({ subject: 'Users', user_ID }, { ID: user_ID }),
      await history.watch({ subject: 'Contracts', user_ID }, { user_ID }),
      await history.watch({ subject: 'ContractWeeks', user_ID }, { 'contract.user_ID': user_ID }),
    ];

    const result = await write();
    const written = await personRepository.find(user_ID);
    const context = written && (await personContexts.of(await this.rehired(written, before)));
    if (former) await this.deps.accountWatcher.follow(former, context);
    else if (context) await this.deps.accountWatcher.assertUnmistakable(user_ID, 'ID');
    if (before && !context) await this.forget(before);
    const warnings = context ? [...(await this.follow(context, former)), ...((await overdrafts?.(context)) ?? [])] : [];
    for (const changes of watches) await history.record(await changes());
    return { result, warnings };
  }

  private async ownerOf(change: PersonChange): Promise<string | undefined> {
    const { personRepository } = this.deps;
    if (change.userId !== undefined) return change.userId;
    const contractId =
      'weekId' in change
        ? await personRepository.contractOfWeek(change.weekId)
        : 'contract' in change && change.contract.ID;
    return contractId ? personRepository.ownerOfContract(contractId) : undefined;
  }

  /** A new contract after the leaving date begins another employment, so that date moves to the contract before it. */
  private async rehired(person: Person, before?: Person): Promise<Person> {
    const { personRepository } = this.deps;
    const { ID, contracts, employedUntil } = person;
    const isNew = ({ validFrom }: Contract): boolean => !before?.contracts.some((old) => old.validFrom === validFrom);
    // The same write can clear the leaving date, or give that of the new employment.
    const end = [employedUntil, before?.employedUntil].find(
      (date) => date && contracts.some((each) => each.validFrom > date && isNew(each)),
    );
    const ended = contracts.findLast(({ validFrom }) => end && validFrom <= end);
    if (!end || !ended) return person;
    const dormant = contracts.find((contract) => contract.validFrom > end && !isNew(contract));
    if (dormant) throw new ConflictError('CONTRACT_NEVER_BEGAN', [dormant.validFrom, end]);
    await personRepository.endContract(ended.ID, earlier(ended.validUntil ?? end, end));
    if (end === employedUntil) await personRepository.change(ID, { employedUntil: null });
    return (await personRepository.find(ID)) as Person;
  }

  /** Checks the person as they are now, and brings their days in line. */
  private async follow(context: PersonContext, former?: PersonContext): Promise<Message[]> {
    const { personValidator, contractValidator, approverAdviser, recalculation, holidayLibrary } = this.deps;
    const { person } = context;
    const changed = person.contracts.filter(
      (contract) => !former?.person.contracts.some((old) => isDeepStrictEqual(old, contract)),
    );
    personValidator.assertValid(person);
    contractValidator.assertValid(person, changed);
    if (former && !isDeepStrictEqual(pick(former.person, CALENDAR_FIELDS), pick(person, CALENDAR_FIELDS))) {
      await recalculation.apply([{ context, former: former.calendar, formerPerson: former.person }]);
    }
    await holidayLibrary.note([context]);
    return [
      ...contractValidator.warnings(context, changed, former?.calendar),
      ...(await approverAdviser.warnings(context, former?.person)),
      ...(former ? await this.deps.payrollRuns.warnings(context, former) : []),
    ];
  }

  private async forget({ ID, name }: Person): Promise<void> {
    await this.deps.usageValidator.assertUnused('Users', ID, name);
    await this.deps.notificationRepository.forget(ID);
    await this.deps.vacationWarningRepository.remove({ user_ID: ID });
  }
}

function startsAfter(change: PersonChange, before?: Person): IsoDate[] {
  if ('weekId' in change) return [];
  const stored = before?.contracts ?? [];
  const contracts =
    'contract' in change
      ? [...stored.filter(({ ID }) => ID !== change.contract.ID), change.contract]
      : change.contracts;
  return (contracts ?? []).flatMap(
    ({ ID, validFrom }) => validFrom ?? stored.find((old) => old.ID === ID)?.validFrom ?? [],
  );
}
