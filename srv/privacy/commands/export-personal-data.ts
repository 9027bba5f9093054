import type { PersonalTable } from '../../cap/personal-tables';
import type { Transactions } from '../../cap/transactions';
import { writeZip, type ZipEntry } from '../../formats/zip-writer';
import type { AccessService } from '../../people/access-service';
import { NO_MONTHS } from '../../people/rules/person';
import { pick } from '../../shared/collections';
import type { ExportFile } from '../../shared/export-file';
import type { Holder, PersonalRowRepository, StoredRow } from '../personal-row-repository';
import { filePath, tableName } from '../rules/archive';

interface Dependencies {
  access: AccessService;
  personalRowRepository: PersonalRowRepository;
  transactions: Transactions;
}

interface StoredFile {
  table: PersonalTable;
  column: string;
  keys: StoredRow;
  path: string;
}

/** All that is stored about a person, for themselves or an admin. Call it outside any transaction. */
export class ExportPersonalData {
  constructor(private readonly deps: Dependencies) {}

  async execute(userId?: string): Promise<ExportFile> {
    const { access, personalRowRepository, transactions } = this.deps;
    // Not the right to read, which an approver has for a part of this only.
    const holder = await transactions.run(async () =>
      personalRowRepository.holder((await access.person(userId, 'write', NO_MONTHS)).ID),
    );
    return { name: 'personal-data.zip', writeTo: (out) => writeZip(this.entries(holder), out) };
  }

  private async *entries(holder: Holder): AsyncGenerator<ZipEntry> {
    const { personalRowRepository, transactions } = this.deps;
    const files: StoredFile[] = [];
    yield { path: 'data.json', content: this.json(holder, files) };
    for (const { table, column, keys, path } of files) {
      const content = await transactions.run(() => personalRowRepository.file(table, column, keys));
      if (content?.length) yield { path, content: [content] };
    }
  }

  /** A list for each table that has rows. It notes their files on the way. */
  private async *json(holder: Holder, files: StoredFile[]): AsyncGenerator<string> {
    let opening = '{';
    for (const table of this.deps.personalRowRepository.tables()) {
      let hasRows = false;
      for await (const rows of this.pages(table, holder)) {
        files.push(...rows.flatMap((row) => filesOf(table, row)));
        const start = hasRows ? ',' : `${opening}\n  ${JSON.stringify(tableName(table))}: [`;
        yield `${start}\n    ${rows.map((row) => JSON.stringify(row)).join(',\n    ')}`;
        [hasRows, opening] = [true, '\n  ],'];
      }
    }
    yield opening === '{' ? '{}\n' : '\n  ]\n}\n';
  }

  /** None is empty, and no transaction is open while one waits for its reader. */
  private async *pages(table: PersonalTable, holder: Holder): AsyncGenerator<StoredRow[]> {
    const { personalRowRepository, transactions } = this.deps;
    if (table.isDraft && holder.draftIds.length === 0) return;
    let after: unknown;
    do {
      const { rows, next } = await transactions.run(() => personalRowRepository.page(table, holder, after));
      if (rows.length > 0) yield rows;
      after = next;
    } while (after !== undefined);
  }
}

function filesOf(table: PersonalTable, row: StoredRow): StoredFile[] {
  // A file whose key is a secret cannot be asked for.
  if (!table.keys.every((key) => key in row)) return [];
  return table.files.map((column) => ({
    table,
    column,
    keys: pick(row, table.keys),
    path: filePath(table, row, column),
  }));
}
