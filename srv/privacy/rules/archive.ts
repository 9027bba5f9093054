import type { PersonalTable } from '../../cap/personal-tables';

/** `TimeEntries`, and `TimeEntries.drafts` for its drafts. */
export const tableName = ({ name }: Pick<PersonalTable, 'name'>): string =>
  name.replace(/^(tagwerk|TrackService|AdminService)\./, '');

/** No name that a user gave leads out of its folder, or is one that Windows refuses. */
const safe = (name: string): string =>
  name
    .replace(/[\p{Cc}\\/:*?"<>|]/gu, '_')
    .replace(/[. ]+$/, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1') || '_';

/** `Attachments/<ID>/note.pdf` */
export function filePath(table: PersonalTable, row: Record<string, unknown>, column: string): string {
  const name = table.files.length === 1 && typeof row.filename === 'string' ? row.filename : column;
  return [tableName(table), table.keys.map((key) => String(row[key])).join('_'), name].map(safe).join('/');
}
