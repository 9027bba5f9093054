import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TimeBalanceService } from '../../balances/time-balance-service';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import type { Session } from '../../cap/session';
import type { Transactions } from '../../cap/transactions';
import type { CodeListRepository } from '../../company/code-list-repository';
import { EMPLOYEE_SIZES } from '../../formats/file-limits';
import { readTable } from '../../formats/tables';
import type { DateOrder } from '../../import/rules/date-text';
import { ImportRefused, type Remark } from '../../import/rules/remarks';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS, openingOf, type Person } from '../../people/rules/person';
import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import { usualOpeningDate } from '../../people/rules/opening';
import { standingOf } from '../../balances/rules/standing';
import { indexBy } from '../../shared/collections';
import { later, yearOf, type IsoDate } from '../../shared/dates';
import { DomainError, ForbiddenError, message, ValidationError, type Message } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import { isHeader } from '../rules/columns';
import type { Intent } from '../rules/contract-plan';
import { ListDates } from '../rules/list-dates';
import { identityIn, personIn, type Identity } from '../rules/listed-person';
import { shownTerms, type Change, type ImportedPerson, type StaffReport } from '../rules/report';
import { Roster } from '../rules/roster';
import { noStaffHeader, StaffFile, type ListRow } from '../rules/staff-file';
import type { ImportPerson, PersonRow, RowSetting } from './import-person';

interface Dependencies {
  session: Session;
  transactions: Transactions;
  personRepository: PersonRepository;
  codeListRepository: CodeListRepository;
  personContexts: PersonContextService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
  importPerson: ImportPerson;
}

export interface StaffOptions extends Intent {
  dryRun?: boolean;
  dateOrder?: DateOrder;
}

/** Ample for the most people that a list may have. */
export const STAFF_SIZES = EMPLOYEE_SIZES;

/** Where the administration's refusals belong in a list. */
const COLUMNS: Record<string, string> = {
  ID: 'login',
  approver_ID: 'approver',
  deputy_ID: 'deputy',
  employedUntil: 'end',
  contracts: 'start',
  date: 'openingDate',
};

/** Carries the report out of a transaction that must not be committed. */
class DryRun extends Error {
  constructor(readonly report: StaffReport) {
    super('dry run');
  }
}

type Done = Pick<ImportedPerson, 'line' | 'userId' | 'outcome' | 'changes'>;

/**
 * Takes a staff list in, all or nothing, and throws `ImportRefused` with every faulty row. A dry run does the very
 * same and rolls it back, so its figures are the real ones. It opens its own transactions: call it outside any.
 */
export class ImportPeople {
  constructor(private readonly deps: Dependencies) {}

  async execute(content: Buffer, options: StaffOptions, translate: RowSetting['translate']): Promise<StaffReport> {
    const { session, transactions, personContexts } = this.deps;
    if (!session.actor().isAdmin) throw new ForbiddenError('ADMINS_ONLY');
    if (options.changesFrom) checkedDate(options.changesFrom, 'changesFrom');
    const company = await transactions.run(() => personContexts.companyContext());
    const file = await read(content);
    const dates = new ListDates(file.rows, company.today, options.dateOrder);
    try {
      return await transactions.runLong(async () => {
        const report = await this.write(file, dates, { ...options, company, translate });
        if (options.dryRun) throw new DryRun({ ...report, dryRun: true });
        return report;
      });
    } catch (error) {
      if (error instanceof DryRun) return error.report;
      throw error;
    }
  }

  private async write(file: StaffFile, dates: ListDates, setting: RowSetting): Promise<StaffReport> {
    const { personRepository, codeListRepository, importPerson } = this.deps;
    await personRepository.lock();
    const stored = await personRepository.findAll(NO_MONTHS);
    const [roster, byLogin] = [new Roster(stored), indexBy(stored, ({ ID }) => ID)];
    const isFirstList = stored.every(({ contracts }) => contracts.length === 0);
    const regions = await codeListRepository.find('Region');
    const faults = new Map<ListRow, DomainError>();
    const attempt = async (row: ListRow, work: () => unknown): Promise<void> => {
      try {
        await work();
      } catch (error) {
        if (!(error instanceof DomainError)) throw error;
        faults.set(row, error);
      }
    };

    // Everybody first: an approver may stand further down.
    const named = new Map<ListRow, Identity & { ID: string }>();
    for (const row of file.rows) {
      await attempt(row, () => {
        const identity = identityIn(row);
        named.set(row, { ...identity, ID: roster.add(identity, row.source.line) });
      });
    }
    const [done, warnings, skipped]: [Done[], Remark[], Set<string>] = [[], [], new Set()];
    const needed = new Map<ListRow, PersonRow>();
    const unread = new Map<string, Remark>();
    for (const [row, identity] of named) {
      await attempt(row, async () => {
        const isStored = byLogin.has(identity.ID);
        const start = dates.read(row, 'start') ?? setting.company.today;
        const opensOn =
          dates.read(row, 'openingDate') ??
          openingDateOf(byLogin.get(identity.ID), start, setting.company, isFirstList);
        const year = String(yearOf(opensOn));
        for (const title of row.openIn(yearOf(opensOn)))
          unread.set(title + year, { key: 'STAFF_OTHER_YEAR', args: [title, year] });
        const listed = { ...identity, ...personIn(row, dates, regions), opensOn };
        const person = withColleagues(row, listed, roster, isStored);
        const { outcome, changes, ...result } = await importPerson.execute(person, isStored, setting);
        warnings.push(...result.warnings.map((warning) => remarkOn(row, warning)));
        if (outcome) {
          needed.set(row, person);
          done.push({
            line: row.source.line,
            userId: person.ID,
            outcome,
            changes: changes.map((each) => byName(each, roster)),
          });
        } else if (!isStored) skipped.add(person.ID);
      });
      await nextTurn();
    }
    for (const [row, { approver_ID = '', deputy_ID = '' }] of needed) {
      const field = skipped.has(approver_ID) ? 'approver' : skipped.has(deputy_ID) && 'deputy';
      if (field) faults.set(row, new ValidationError('STAFF_HAS_LEFT', [], field));
    }
    if (faults.size > 0) throw refusal(file, faults);

    const count = (outcome: Done['outcome']): number => done.filter((each) => each.outcome === outcome).length;
    const counts = { created: count('created'), changed: count('changed'), unchanged: count('unchanged') };
    warnings.unshift(...file.warnings, ...unread.values());
    return { dryRun: false, ...counts, warnings, people: await this.shown(done, roster) };
  }

  private async shown(done: Done[], roster: Roster): Promise<ImportedPerson[]> {
    const { personRepository, personContexts, timeBalance, vacationBalance } = this.deps;
    const people = await personContexts.ofAll(await personRepository.findMany(done.map(({ userId }) => userId)));
    const byLogin = indexBy(people, ({ person }) => person.ID);
    const contexts = done.map(({ userId }) => byLogin.get(userId) as PersonContext);
    const [balances, ledgers] = [await timeBalance.totals(contexts), await vacationBalance.ledgers(contexts)];
    return contexts.map((context, index) => {
      const { person, calendar } = context;
      const [opening, contract] = [openingOf(person), person.contracts.at(-1)];
      const { balanceMinutes, remainingDays } = standingOf(context, balances[index], ledgers[index]);
      return {
        ...(done[index] as Done),
        name: person.name,
        personnelNumber: person.personnelNumber,
        approver: roster.nameOf(person.approver_ID),
        start: calendar.employments.at(-1)?.from ?? null,
        contract: contract ? shownTerms(contract) : null,
        opening: opening ? { date: opening.date, minutes: opening.minutes } : null,
        balanceMinutes,
        vacationLeft: remainingDays,
      };
    });
  }
}

async function read(content: Buffer): Promise<StaffFile> {
  const file = new StaffFile();
  try {
    await readTable(content, { isHeader, take: (row) => file.add(row), sizes: STAFF_SIZES });
  } catch (error) {
    // The readers' own text describes a timesheet's header.
    throw error instanceof DomainError && error.key === 'IMPORT_NO_HEADER' ? noStaffHeader() : error;
  }
  return file.finish();
}

/** For a row that names none. The company's first list opens on the day of going live, however long ago that is. */
function openingDateOf(
  stored: Person | undefined,
  start: IsoDate,
  { settings: { goLiveDate }, today }: CompanyContext,
  isFirstList: boolean,
): IsoDate {
  const first = stored?.contracts[0];
  if (first && stored.trackingFrom) return stored.trackingFrom;
  return goLiveDate && (isFirstList || first) ? later(start, goLiveDate) : usualOpeningDate(start, goLiveDate, today);
}

function withColleagues(row: ListRow, person: PersonRow, roster: Roster, isStored: boolean): PersonRow {
  const warnings = [...person.warnings];
  roster.assertOwnNumber(person.ID, person);
  const namesake = !isStored && roster.namesake(person.ID);
  if (namesake) warnings.push(message('STAFF_NAMESAKE', [namesake.ID]));
  const [approver_ID, deputy_ID] = (['approver', 'deputy'] as const).map((field) => {
    const ID = roster.find(row.text(field), field);
    if (ID !== person.ID) return ID;
    // The column is often filled down, over the row of the head too.
    warnings.push(message('STAFF_NAMES_SELF', [], field));
    return undefined;
  });
  return { ...person, approver_ID, deputy_ID, warnings };
}

function byName(change: Change, roster: Roster): Change {
  if (!change.field.endsWith('_ID')) return change;
  const [from, to] = [change.from, change.to].map((ID) => roster.nameOf(ID as string | null));
  return { field: change.field.slice(0, -3), from: from ?? null, to: to ?? null };
}

function remarkOn(row: ListRow, { key, args, target }: Message): Remark {
  return row.remark(message(key, args, target && (COLUMNS[target.field] ?? target.field)));
}

function refusal({ rows }: StaffFile, faults: Map<ListRow, DomainError>): ImportRefused {
  const kind = [...faults.values()].every((fault) => fault.kind === 'conflict') ? 'conflict' : 'validation';
  const remarks = rows.flatMap((row) => (faults.has(row) ? remarkOn(row, faults.get(row) as DomainError) : []));
  return new ImportRefused(kind, faults.size, remarks);
}
