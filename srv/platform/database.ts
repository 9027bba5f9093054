import { mkdirSync } from 'node:fs';
import path from 'node:path';
import cds from '@sap/cds';

interface DatabaseConfig {
  kind?: string;
  credentials?: { url?: string };
}

export const databaseFileIn = (folder: string): string => path.resolve(folder, 'tagwerk.sqlite');

/** SQLite is in memory unless `TAGWERK_DATA` names a folder, as `npm start` does. */
export function configureDatabase(inMemory = false): void {
  const config = cds.env.requires.db as DatabaseConfig;
  const folder = process.env.TAGWERK_DATA;
  if (inMemory || !folder || config.kind !== 'sqlite') return;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  config.credentials = { url: databaseFileIn(folder) };
}
