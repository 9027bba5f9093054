import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Session } from '../cap/session';
import type { Transactions } from '../cap/transactions';
import type { CodeListRepository } from '../company/code-list-repository';
import { sizesFor, type SizeLimits } from '../formats/file-limits';
import { tooManyRows, type TableRow } from '../formats/table';
import type { AccessService } from '../people/access-service';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonName } from '../people/rules/person';
import type { CompanyContext } from '../people/rules/person-context';
import type { WorkCalendar } from '../people/rules/work-calendar';
import { batchesOf } from '../shared/batches';
import { ascending } from '../shared/collections';
import { yearOf } from '../shared/dates';
import { ForbiddenError, TooLargeError } from '../shared/errors';
import type { DirectoryRepository } from './directory-repository';
import { readRows } from './read-rows';
import { rejectedRows, type Rejected } from './rejected-rows';
import { DayCollector, type Directory } from './rules/day-collector';
import { draftOf, type DayDraft } from './rules/day-draft';
import { PERSON_FIELDS } from './rules/fields';
import { nameIn } from './rules/heading';
import { looksLikeName } from './rules/labels';
import { Owners } from './rules/owners';
import { PersonList } from './rules/person-list';
import { ProjectList, type ProjectName } from './rules/project-list';
import type { Cause, Remarks } from './rules/remarks';
import type { ImportChoices } from './rules/report';
import { readingsOf, type SheetReading } from './rules/sheet-report';
import { Fault } from './rules/source-row';
import { TimesheetFile } from './rules/timesheet-file';

interface Dependencies {
  access: AccessService;
  session: Session;
  personContexts: PersonContextService;
  directoryRepository: DirectoryRepository;
  codeListRepository: CodeListRepository;
  transactions: Transactions;
}

export interface ReadFile {
  /** For each person, their days by date. */
  people: DayDraft[][];
  newProjects: ProjectName[];
  remarks: Remarks;
  sheets: SheetReading[];
}

/** An `ImportReport` that is yet to be put into the reader's language. */
export interface Reading {
  causes: Cause[];
  sheets: SheetReading[];
  rejected: Rejected[];
}

const ROWS_A_TURN = 1000;

/** Makes drafts of days from a file. It holds a transaction only to look names up. */
export class ImportReader {
  constructor(private readonly deps: Dependencies) {}

  async read(content: Buffer, choices: ImportChoices, onRows: (rows: number) => void): Promise<ReadFile> {
    const { transactions, access, session, personContexts } = this.deps;
    if (choices.createProjects && !session.actor().isAdmin) throw new ForbiddenError('IMPORT_PROJECTS_ADMINS_ONLY');
    const { owner, companyContext } = await transactions.run(async () => ({
      owner: choices.userId ? await access.person(choices.userId, 'write') : undefined,
      companyContext: await personContexts.companyContext(),
    }));

    const sizes = sizesFor(session.actor());
    const file = new TimesheetFile(sizes, companyContext.zone, choices);
    let seen = 0;
    const take = (row: TableRow): void => {
      file.add(row);
      if (++seen % ROWS_A_TURN === 0) onRows(seen);
    };
    await readRows(content, sizes, take, (name) => file.passOver(name));
    const { remarks } = file;
    if (!file.finish()) return { people: [], newProjects: [], remarks, sheets: readingsOf(file.sheets) };

    const directory = await transactions.run(() => this.lookUp(file, choices, companyContext, owner));
    const collector = new DayCollector(file, directory);
    await inTurns(file.rows, (row) => collector.assign(row));
    const people = await this.draftsOf(collector, file, companyContext, sizes);
    file.reportUnread();
    const years = new Set(people.flatMap((drafts) => drafts.map(({ input }) => yearOf(input.workDate))));
    if (years.size > sizes.years) throw new TooLargeError('IMPORT_TOO_MANY_YEARS', [sizes.years]);
    return { people, newProjects: directory.projects.added, remarks, sheets: readingsOf(file.sheets) };
  }

  /** With `all`, no rejected row is left off, since the others have been imported. */
  async readingOf(content: Buffer, { sheets }: ReadFile, remarks: Remarks, all: boolean): Promise<Reading> {
    const rejected = await rejectedRows(content, sizesFor(this.deps.session.actor()), remarks, all);
    return { causes: remarks.listCauses(), sheets, rejected };
  }

  private async lookUp(
    file: TimesheetFile,
    choices: ImportChoices,
    { kinds }: CompanyContext,
    owner?: PersonName,
  ): Promise<Directory> {
    const { codeListRepository, directoryRepository } = this.deps;
    return {
      ownerOf: owner ? givenOwner(file, owner) : await this.owners(file),
      codes: await codeListRepository.all(),
      kinds,
      projects: new ProjectList(await directoryRepository.projects(), choices.createProjects),
    };
  }

  private async owners(file: TimesheetFile): Promise<Directory['ownerOf']> {
    const { access, session, directoryRepository } = this.deps;
    const { isAdmin } = session.actor();
    const caller = (): Promise<PersonName> => access.person(undefined, 'write');
    const writable = isAdmin ? await directoryRepository.people() : [await caller()];
    const owners = new Owners(file, new PersonList(writable, isAdmin));
    // An admin need not be among the people, as long as the file names whose its rows are.
    if (file.namesPeople || file.rows.every((row) => owners.of(row))) return (row) => owners.of(row) ?? '';
    const { ID, name } = await caller();
    const columns = owners.unreadColumns(ID);
    if (columns.length > 0)
      file.remarks.refuse({ key: 'IMPORT_PEOPLE_UNCLEAR', args: [columns.slice(0, 5).join(', ')] });
    const strangers = owners.strangers(ID);
    if (strangers.length > 0) file.remarks.warnOfFile('IMPORT_OTHER_NAME', [strangers.slice(0, 5).join(', '), name]);
    const namesOthers = file.rows.some((row) => typeof owners.of(row) === 'string' && owners.of(row) !== ID);
    return (row) => owners.of(row) ?? (namesOthers ? new Fault('date', 'IMPORT_PERSON_MISSING') : ID);
  }

  private async draftsOf(
    collector: DayCollector,
    { remarks, totals }: TimesheetFile,
    companyContext: CompanyContext,
    sizes: SizeLimits,
  ): Promise<DayDraft[][]> {
    const result: DayDraft[][] = [];
    const context = { companyContext, remarks, totals };
    for (const [userId, rows] of [...collector.people].sort(ascending(([id]) => id))) {
      await inTurns(rows, (row) => collector.add(userId, row));
      if (collector.hasRanges) collector.spreadRanges(userId, await this.calendarOf(userId), sizes.rows);
      if (collector.datesInRanges > sizes.rows) throw tooManyRows(sizes);
      const drafts: DayDraft[] = [];
      await inTurns(collector.takeDays(), (day) => {
        const draft = draftOf(day, context, drafts.at(-1));
        if (draft) drafts.push(draft);
      });
      if (drafts.length > 0) result.push(drafts);
    }
    return result;
  }

  private calendarOf(userId: string): Promise<WorkCalendar> {
    const { transactions, access, personContexts } = this.deps;
    return transactions.run(async () => (await personContexts.of(await access.person(userId, 'write'))).calendar);
  }
}

function givenOwner({ sheets, rows, remarks, namesPeople }: TimesheetFile, owner: PersonName): Directory['ownerOf'] {
  const only = new PersonList([owner], false);
  const names = sheets.flatMap(({ used, first }) =>
    used && first?.heading.person.name ? (nameIn(first.heading) ?? []) : [],
  );
  // One other name is what the choice is for, but the hours of several people would add up.
  const several = [
    new Set(namesPeople ? rows.map((row) => row.value(row.firstOf(...PERSON_FIELDS) ?? 'login')).filter(Boolean) : []),
    new Set(sheets.flatMap(({ used, tab: { name = '' } }) => (used && looksLikeName(name) ? name : []))),
  ].flatMap((each) => (each.size > 1 ? [...each].slice(0, 6).map((name) => name.slice(0, 60)) : []));
  const others = [...new Set([...names, ...several])].filter(
    (name) => only.within(name).length === 0 && !only.shortFor(name),
  );
  if (others.length > 0) remarks.warnOfFile('IMPORT_OTHER_NAME', [others.slice(0, 5).join(', '), owner.name]);
  return () => owner.ID;
}

async function inTurns<T>(items: T[], work: (item: T) => void): Promise<void> {
  for (const batch of batchesOf(items, ROWS_A_TURN)) {
    batch.forEach(work);
    await nextTurn();
  }
}
