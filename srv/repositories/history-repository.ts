import type { HistoryRow } from '../domain/history';
import { insertAll, TABLE } from './sql';

/** Only ever appends. */
export class HistoryRepository {
  append(rows: HistoryRow[]): Promise<void> {
    return insertAll(TABLE.history, rows);
  }
}
