import type { Writable } from 'node:stream';
import type { DeployedTable } from '../../cap/deployed-tables';
import type { WholeTables } from '../../cap/whole-tables';
import { writeJsonLines } from '../../formats/json-lines';
import type { InstallationRepository } from '../installation-repository';
import { isDumped, type DumpLine, type DumpProgress } from '../rules/dump';

interface Dependencies {
  wholeTables: WholeTables;
  installationRepository: InstallationRepository;
}

/** Writes all that a database holds at one instant. It changes nothing, so one of an older version stays as it is. */
export class DumpCompany {
  constructor(private readonly deps: Dependencies) {}

  /** Gives the number of rows. */
  execute(out: Writable, onProgress: DumpProgress): Promise<number> {
    const { wholeTables, installationRepository } = this.deps;
    let rows = 0;
    async function* lines(tables: DeployedTable[], format: number): AsyncGenerator<DumpLine> {
      yield { tagwerk: 'dump', format };
      for (const table of tables) {
        yield { table: table.name, columns: table.columns.map(({ name }) => name) };
        for await (const row of wholeTables.rowsOf(table)) {
          onProgress(table.name, ++rows);
          yield row;
        }
      }
      yield { rows };
    }
    return wholeTables.inSnapshot(async () => {
      const tables = (await wholeTables.tables()).filter(isDumped);
      if (tables.length === 0) throw new Error('The database is empty.');
      await writeJsonLines(lines(tables, await installationRepository.format()), out);
      return rows;
    });
  }
}
