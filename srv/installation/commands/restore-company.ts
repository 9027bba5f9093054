import type { Readable } from 'node:stream';
import type { DeployedTable } from '../../cap/deployed-tables';
import type { StoredRow, WholeTables } from '../../cap/whole-tables';
import { readJsonLines } from '../../formats/json-lines';
import { assertFits, isAboutSchema, targetOf, type DumpHead, type DumpLine, type DumpProgress } from '../rules/dump';
import { assertKnownFormat } from '../schema-repository';
import type { Install } from './install';

interface Dependencies {
  wholeTables: WholeTables;
  install: Install;
}

/** Rows are written whenever that many characters of them are waiting. */
const BATCH_LENGTH = 1_000_000;

const incomplete = (): Error => new Error('The file is damaged or incomplete.');
const lengthOf = (row: StoredRow): number =>
  row.reduce<number>((sum, value) => sum + 8 + (typeof value === 'string' ? value.length : 0), 0);

/** Fills an empty database from a dump, and upgrades what an older version wrote. It is all or nothing. */
export class RestoreCompany {
  constructor(private readonly deps: Dependencies) {}

  /** Gives the number of rows. */
  async execute(source: Readable, onProgress: DumpProgress): Promise<number> {
    const lines = readJsonLines(source);
    const head = (await lines.next()).value as Partial<DumpHead> | null | undefined;
    if (head?.tagwerk !== 'dump') throw new Error('The file is not a dump of Tagwerk. Unpack it if it is a backup.');
    assertKnownFormat(Number(head.format));
    let rows = 0;
    await this.deps.install.startWith(async () => {
      rows = await this.load(lines as AsyncIterable<DumpLine>, onProgress);
    });
    return rows;
  }

  private async load(lines: AsyncIterable<DumpLine>, onProgress: DumpProgress): Promise<number> {
    const { wholeTables } = this.deps;
    const tables = await wholeTables.tables();
    const batch: StoredRow[] = [];
    let [rows, length] = [0, 0];
    let target: DeployedTable | undefined;
    let stated: number | undefined;
    const flush = async (): Promise<void> => {
      if (target && batch.length > 0) await wholeTables.insert(target, batch.splice(0));
      length = 0;
    };
    for await (const line of lines) {
      if (Array.isArray(line)) {
        if (line.length !== target?.columns.length) throw incomplete();
        onProgress(target.name, ++rows);
        if (wholeTables.isStrict()) assertFits(target, line);
        if (!isAboutSchema(target, line)) batch.push(line);
        if ((length += lengthOf(line)) > BATCH_LENGTH) await flush();
        continue;
      }
      await flush();
      target = 'table' in line ? targetOf(line, tables) : undefined;
      stated = 'rows' in line ? line.rows : undefined;
    }
    if (stated !== rows) throw incomplete();
    return rows;
  }
}
