import Database from 'better-sqlite3';

export type Release = () => void;

/**
 * Takes a lock that other processes respect, or returns undefined if one of them holds it.
 * Node has no file locks and SQLite does; the system frees them when their process dies, so none is ever stale.
 */
export function tryLock(file: string): Release | undefined {
  const database = new Database(file, { timeout: 0 });
  try {
    database.exec('BEGIN EXCLUSIVE');
    return () => database.close();
  } catch (error) {
    database.close();
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}
