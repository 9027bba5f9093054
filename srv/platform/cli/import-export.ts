import { createWriteStream } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { container } from '../../container/application';
import { FileRefused, type ImportProgress } from '../../import/commands/import-entries';
import { reportBody } from '../../import/report-text';
import type { ImportChoices, ImportReport } from '../../import/rules/report';
import { RUN_FILES } from '../../payroll/commands/export-payroll-run';
import type { ExportFile } from '../../shared/export-file';
import { asOperator } from './operator';
import { choice, UsageError, wholeNumber, type Options } from './options';
import { progress, PROGRESS_PAUSE_MS } from './progress';

export async function importFile(file: string, options: Options): Promise<void> {
  const dateOrder = choice('date-order', options['date-order'], ['dmy', 'mdy']);
  const given = {
    dryRun: options['dry-run'],
    createProjects: options['create-projects'],
    userId: options.user,
    dateOrder,
    columns: options.columns,
    skipFaultyRows: options['skip-faulty-rows'],
  };
  const content = await readFile(file);
  const show = progress();
  const onProgress = ({ phase, done, total }: ImportProgress): void =>
    show(phase, total === undefined ? `${done} rows` : `${done} of ${total} days`);
  await asOperator(options, async () => {
    try {
      const result = await container.getCommand('importEntries').execute(content, given, onProgress);
      await tell(reportBody(result.reading), options);
      const rejected = result.rejected > 0 ? `, ${result.rejected} rejected` : '';
      const counts = `${result.created} created, ${result.unchanged} unchanged, ${result.skipped} skipped${rejected}`;
      console.log(result.dryRun ? `Dry run, nothing written: ${counts}.` : `${counts}.`);
    } catch (error) {
      if (!(error instanceof FileRefused)) throw error;
      await tell(reportBody(error.reading), options);
      throw new Error(`Nothing was imported.${error.faultyRows > 0 ? ` Faulty rows: ${error.faultyRows}.` : ''}`);
    }
  });
}

const FLAGS: Record<keyof ImportChoices, string> = {
  columns: '--columns',
  userId: '--user',
  skipFaultyRows: '--skip-faulty-rows',
  dateOrder: '--date-order',
  createProjects: '--create-projects',
};

async function tell({ messages, sheets, rejectedCsv }: ImportReport, options: Options): Promise<void> {
  for (const { message, option } of messages) console.error(option ? `${message} (${FLAGS[option]})` : message);
  for (const { name, columns } of sheets) {
    const read = columns.map(({ key, title, readAs }) => `${key}:${readAs}${title && ` (${title})`}`);
    console.error(`columns${name ? ` of ${name}` : ''}: ${read.join(', ')}`);
  }
  if (rejectedCsv && options['faulty-rows']) await writeFile(options['faulty-rows'], rejectedCsv, { mode: 0o600 });
}

export async function exportFile(kind: string, file: string, options: Options): Promise<void> {
  const prepare = exporter(kind, file.toLowerCase(), options);
  // Under its name the file is whole or absent.
  const partial = `${file}.partial`;
  await asOperator(options, async () => {
    const prepared = await prepare();
    const [out, show] = [createWriteStream(partial, { mode: 0o600 }), progress()];
    const timer = setInterval(
      () => show('writing', `${Math.round(out.bytesWritten / 1024)} kB`),
      PROGRESS_PAUSE_MS * 2,
    );
    try {
      await prepared.writeTo(out);
      await rename(partial, file);
    } finally {
      clearInterval(timer);
      await rm(partial, { force: true });
    }
  });
  console.log(`Wrote ${file}.`);
}

function exporter(kind: string, file: string, options: Options): () => Promise<ExportFile> {
  const extension = path.extname(file).slice(1);
  const { from, to, user: userId } = options;
  const month = (): { year: number; month: number } => ({
    year: wholeNumber('year', options.year),
    month: wholeNumber('month', options.month),
  });
  if (kind === 'run') {
    const name = RUN_FILES.find((each) => file.endsWith(each));
    if (!name) throw new UsageError(`The file's name must end in one of ${RUN_FILES.join(', ')}.`);
    const run = { ...month(), number: options.run === undefined ? undefined : wholeNumber('run', options.run) };
    return () => container.getCommand('exportPayrollRun').execute(run, name);
  }
  if (kind === 'timesheet') {
    if (extension !== 'pdf' || !userId) throw new UsageError('A timesheet needs --user and a file that ends in .pdf.');
    const input = { userId, ...month() };
    return () => container.getCommand('exportTimesheet').execute(input);
  }
  if (kind !== 'entries' && kind !== 'payroll') throw new UsageError(`There is no export "${kind}".`);
  if (extension !== 'csv' && extension !== 'xlsx') throw new UsageError('The file must end in .csv or .xlsx.');
  if (kind === 'entries')
    return () => container.getCommand('exportEntries').execute({ format: extension, from, to, userId });
  const input = { userId, ...month() };
  return () => container.getCommand('exportPayroll').execute({ format: extension, ...input });
}
