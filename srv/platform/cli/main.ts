import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import cds from '@sap/cds';
import { loadPlugins } from '../../cap/server';
import { OPTIONS, UsageError, type Options } from './options';

const HELP = `Usage: tagwerk <command> [options]

  serve [--port N]             Serve the service and the apps.
  invite EMAIL                 Print a link with which that person sets a password.
      [--admin] [--name NAME]  Make them an admin, and add them if they are new.
      [--reset-second-factor]  For somebody who has lost it.
  token EMAIL [--name NAME]    Print a bearer token that acts as that person.
  import FILE                  Import a CSV, TSV, XLSX or ODS timesheet, all or nothing.
      [--user LOGIN] [--date-order dmy|mdy] [--create-projects] [--dry-run]
      [--columns B:start,C:end,F:ignore] [--skip-faulty-rows] [--faulty-rows FILE]
  export entries FILE          Write .csv or .xlsx.  [--from DATE] [--to DATE] [--user LOGIN]
  export payroll FILE          Write .csv or .xlsx.  --year N --month N
  export run FILE              Write a file of the month's last payroll run.  --year N --month N [--run N]
                               The name ends in datev-lug.txt, datev-lug.ini, datev-lodas.txt,
                               lexware.csv, summary.xlsx or all.zip.
  export timesheet FILE        Write .pdf.           --year N --month N --user LOGIN
  backup FILE                  Copy the SQLite database, also while it is served.
  dump FILE                    Write the whole company, from SQLite or PostgreSQL, to move it.
  restore FILE                 Put a backup in its place, or a dump into an empty database.
                               Stop the server first.

  --data FOLDER                Where the SQLite database is. Default: TAGWERK_DATA, else
                               tagwerk in your user's data folder.
  --language en|de             Of exports and of messages about files.
  --help, --version`;

/** Outside the package's own folder, which an update replaces. */
function defaultDataFolder(): string {
  const base = process.env.XDG_DATA_HOME || process.env.LOCALAPPDATA || path.join(homedir(), '.local', 'share');
  return path.join(base, 'tagwerk');
}

// Each command loads its own code, so that --help answers at once.
const COMMANDS: Record<
  string,
  { operands: number; run: (operands: string[], options: Options) => Promise<void> } | undefined
> = {
  serve: { operands: 0, run: async (_, { port }) => (await import('./serve.js')).serve(port) },
  invite: { operands: 1, run: async ([email = ''], options) => (await import('./accounts.js')).invite(email, options) },
  token: { operands: 1, run: async ([email = ''], options) => (await import('./accounts.js')).token(email, options) },
  import: {
    operands: 1,
    run: async ([file = ''], options) => (await import('./import-export.js')).importFile(file, options),
  },
  export: {
    operands: 2,
    run: async ([kind = '', file = ''], options) =>
      (await import('./import-export.js')).exportFile(kind, file, options),
  },
  backup: { operands: 1, run: async ([file = '']) => (await import('./backup.js')).backup(file) },
  dump: { operands: 1, run: async ([file = '']) => (await import('./dump.js')).dump(file) },
  restore: { operands: 1, run: async ([file = '']) => (await import('./backup.js')).restore(file) },
};

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [name, ...operands] = positionals;
  if (values.version) {
    return console.log(
      (JSON.parse(readFileSync(path.join(cds.root, 'package.json'), 'utf8')) as { version: string }).version,
    );
  }
  if (values.help || name === 'help') return console.log(HELP);
  const command = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new UsageError(name === undefined ? 'Name a command.' : `There is no command "${name}".`);
  if (operands.length !== command.operands) throw new UsageError(`"${name}" takes ${command.operands} argument(s).`);

  // A platform's disk does not last, so there the database must come from a binding.
  const fallback = process.env.VCAP_APPLICATION ? '' : defaultDataFolder();
  process.env.TAGWERK_DATA = values.data ?? (process.env.TAGWERK_DATA || fallback);
  await loadPlugins();
  await command.run(operands, values);
}

export function main(args: string[]): void {
  // Ends by itself once the output is written: a pool's timers would keep the process alive.
  const exit = (code: number): void =>
    void process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
  run(args).then(
    () => exit(0),
    (error: Error & { code?: string }) => {
      const isUsage = error instanceof UsageError || String(error.code).startsWith('ERR_PARSE_ARGS');
      console.error(`tagwerk: ${error.message}${isUsage ? '\nSee tagwerk --help.' : ''}`);
      exit(isUsage ? 2 : 1);
    },
  );
}

if (require.main === module) main(process.argv.slice(2));
