import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import iconv from 'iconv-lite';
import type { Session } from '../../cap/session';
import type { Transactions } from '../../cap/transactions';
import { writeXlsx } from '../../formats/xlsx-writer';
import { writeZip, type ZipEntry } from '../../formats/zip-writer';
import type { PersonContextService } from '../../people/person-context-service';
import { ConflictError, ForbiddenError, NotFoundError } from '../../shared/errors';
import { fileNamePart, type ExportFile } from '../../shared/export-file';
import { checkedMonth } from '../../shared/periods';
import { assertSound } from '../files/rows';
import { summaryTables } from '../files/summary';
import { lexware, lodas, lohnUndGehalt, lohnUndGehaltLayout } from '../files/text-files';
import type { PayrollRunRepository, Positions } from '../payroll-run-repository';
import type { Handover, PayrollRun } from '../rules/run';
import { timesheetPdf } from '../timesheet/timesheet-pdf';

interface Dependencies {
  payrollRunRepository: PayrollRunRepository;
  personContexts: PersonContextService;
  session: Session;
  transactions: Transactions;
}

const TEXT_FILES = {
  'datev-lug.txt': lohnUndGehalt,
  'datev-lug.ini': lohnUndGehaltLayout,
  'datev-lodas.txt': lodas,
  'lexware.csv': lexware,
};
type TextFile = keyof typeof TEXT_FILES;
export type RunFile = TextFile | 'summary.xlsx' | 'all.zip';
export const RUN_FILES = [...Object.keys(TEXT_FILES), 'summary.xlsx', 'all.zip'] as RunFile[];
const WITH_DATEV_NUMBERS: RunFile[] = ['datev-lug.txt', 'datev-lodas.txt'];

/** A run by its ID, or by its month: the one with that number, else the last. */
export type RunChoice = { ID: string } | { year: number; month: number; number?: number };

const PEOPLE_A_PAGE = 100;
const SHEETS = { en: 'timesheets', de: 'stundennachweise' };

/** A file of a run, made from nothing but what the run has stored. Call it outside any transaction. */
export class ExportPayrollRun {
  constructor(private readonly deps: Dependencies) {}

  async execute(choice: RunChoice, file: RunFile): Promise<ExportFile> {
    const { payrollRunRepository, session, transactions } = this.deps;
    if (!session.actor().isAdmin) throw new ForbiddenError('PAYROLL_FOR_ADMINS');
    const run = await transactions.run(() => this.find(choice));
    if (WITH_DATEV_NUMBERS.includes(file) && !run.datevClient) throw new ConflictError('DATEV_NUMBERS_MISSING');
    const people: Handover[] = [];
    for await (const person of this.paged(run, (page) => payrollRunRepository.handovers(run.ID, page))) {
      assertSound(person, run.month);
      people.push(person);
    }
    const name = `${run.month}_${run.number}_${file}`;
    if (file === 'all.zip') return { name, writeTo: (out) => writeZip(this.everything(run, people), out) };
    if (file === 'summary.xlsx') return { name, writeTo: (out) => writeXlsx(summaryTables(run, people), out) };
    return { name, charset: 'windows-1252', writeTo: (out) => pipeline([textFile(file, run, people)], out) };
  }

  /** A run that was made before the company had its DATEV numbers takes them once, and keeps them. */
  private async find(choice: RunChoice): Promise<PayrollRun> {
    const { payrollRunRepository, personContexts } = this.deps;
    const run =
      'ID' in choice
        ? await payrollRunRepository.find(choice.ID)
        : (await payrollRunRepository.ofMonth(checkedMonth(choice.year, choice.month))).findLast(
            ({ number }) => number === (choice.number ?? number),
          );
    if (!run) throw new NotFoundError('PAYROLL_RUN_NOT_FOUND');
    const { datevConsultant, datevClient } = (await personContexts.companyContext()).settings;
    if (run.datevClient || !datevConsultant || !datevClient) return run;
    await payrollRunRepository.supplyNumbers(run.ID, { datevConsultant, datevClient });
    return (await payrollRunRepository.find(run.ID)) as PayrollRun;
  }

  private async *paged<T>({ people }: PayrollRun, read: (page: Positions) => Promise<T[]>): AsyncGenerator<T> {
    for (let first = 0; first < people; first += PEOPLE_A_PAGE) {
      yield* await this.deps.transactions.run(() => read({ first, last: first + PEOPLE_A_PAGE - 1 }));
    }
  }

  private async *everything(run: PayrollRun, people: Handover[]): AsyncGenerator<ZipEntry> {
    for (const name of Object.keys(TEXT_FILES) as TextFile[]) {
      if (run.datevClient || !WITH_DATEV_NUMBERS.includes(name))
        yield { path: name, content: [textFile(name, run, people)] };
    }
    const summary = new PassThrough();
    const [bytes] = await Promise.all([buffer(summary), writeXlsx(summaryTables(run, people), summary)]);
    yield { path: 'summary.xlsx', content: [bytes] };
    const taken = new Set<string>();
    for await (const sheet of this.paged(run, (page) => this.deps.payrollRunRepository.sheets(run.ID, page))) {
      const base = `${fileNamePart(sheet.person.personnelNumber ?? '')}_${fileNamePart(sheet.person.name)}`;
      const name = taken.has(base.toLowerCase()) ? `${base}_${taken.size}` : base;
      taken.add(name.toLowerCase());
      yield { path: `${SHEETS[run.language]}/${name}.pdf`, content: [await timesheetPdf(sheet, run.language)] };
    }
  }
}

const textFile = (file: TextFile, run: PayrollRun, people: Handover[]): Buffer =>
  iconv.encode(`${TEXT_FILES[file](run, people).join('\r\n')}\r\n`, 'windows-1252');
