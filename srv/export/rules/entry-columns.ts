import type { CodeLists } from '../../company/rules/code-list';
import { bookingsOf, type Booking, type TimeEntry } from '../../entries/rules/time-entry';
import { columnSpec, narrowed, unprinted, yesOrNo, type ColumnSpec } from '../../formats/table';
import { TITLES } from '../../import/rules/fields';
import { marksText } from '../../import/rules/marks';
import type { ProjectList } from '../../import/rules/project-list';
import type { PersonName } from '../../people/rules/person';
import { decimalHours } from '../../shared/times';

/** A booking, or a day without times. */
export interface ExportedRow {
  person: PersonName;
  entry: TimeEntry;
  /** With the project and activity that apply to it. */
  times?: Booking;
  /** As it is stored; missing where the times are the entry's own. */
  booking?: Booking;
}

export function exportedRows(person: PersonName, entry: TimeEntry): ExportedRow[] {
  const rows = bookingsOf(entry).map((times, index) => ({ person, entry, times, booking: entry.bookings[index] }));
  return rows.length > 0 ? rows : [{ person, entry }];
}

/** First what people read, then what the import needs to rebuild a day exactly. */
export function entryColumns(codes: CodeLists, projects: ProjectList): ColumnSpec<ExportedRow>[] {
  const column = columnSpec<ExportedRow>;
  const minutes = ({ times }: ExportedRow): number => times?.workedMinutes ?? 0;
  const projectOf = ({ times, entry }: ExportedRow): string | null => (times ?? entry).project_ID;
  const toRead: ColumnSpec<ExportedRow>[] = [
    narrowed(
      column(TITLES.login, 'text', ({ person }) => person.ID),
      24,
    ),
    narrowed(
      column(TITLES.name, 'text', ({ person }) => person.name),
      20,
    ),
    narrowed(
      column(TITLES.personnelNumber, 'text', ({ person }) => person.personnelNumber),
      8,
    ),
    column(TITLES.date, 'date', ({ entry }) => entry.workDate, 11),
    column(TITLES.type, 'text', ({ entry }, language) => codes.types.label(entry.entryType_code, language), 14),
    // Each booking of a day repeats it.
    {
      ...narrowed(
        column(TITLES.fraction, 'days', ({ entry }) => entry.dayFraction),
        4,
      ),
      total: false,
    },
    narrowed(
      column(TITLES.start, 'time', ({ times }) => times?.startTime ?? null),
      6,
    ),
    narrowed(
      column(TITLES.end, 'time', ({ times }) => times?.endTime ?? null),
      6,
    ),
    narrowed(
      column(TITLES.break, 'integer', ({ times }) => times?.breakMin ?? null),
      6,
    ),
    narrowed(column(['Minutes', 'Minuten'], 'integer', minutes), 6),
    narrowed(
      column(['Hours', 'Stunden'], 'hours', (row) => decimalHours(minutes(row))),
      7,
    ),
    column(TITLES.project, 'text', (row) => projects.nameOf(projectOf(row)), 20),
    narrowed(
      column(TITLES.projectNumber, 'text', (row) => projects.numberOf(projectOf(row))),
      10,
    ),
    column(
      TITLES.activity,
      'text',
      ({ times, entry }, language) => codes.activities.label((times ?? entry).activity_code, language),
      18,
    ),
    column(TITLES.note, 'text', ({ booking, entry }) => (booking ?? entry).note, 28),
    narrowed(
      column(TITLES.location, 'text', ({ entry }, language) =>
        codes.locations.label(entry.workLocation_code, language),
      ),
      12,
    ),
    narrowed(
      column(TITLES.travel, 'text', ({ entry }, language) => codes.travelTypes.label(entry.travelType_code, language)),
      9,
    ),
    column(
      ['Status', 'Status'],
      'text',
      ({ entry }, language) => codes.statuses.label(entry.status_code, language),
      12,
    ),
  ];
  const toRebuild = [
    column(TITLES.form, 'text', ({ booking }, language) => marksText({ day: !booking, booking: !!booking }, language)),
    column(TITLES.nextDay, 'text', ({ times }, language) => (times?.nextDay ? yesOrNo(true, language) : null)),
    column(TITLES.repeatedHour, 'text', ({ times }, language) =>
      marksText({ start: times?.startsInRepeatedHour, end: times?.endsInRepeatedHour }, language),
    ),
    column(TITLES.dayNote, 'text', ({ booking, entry }) => (booking ? entry.note : null)),
    column(TITLES.dayProject, 'text', ({ booking, entry }) =>
      booking ? projects.referenceTo(entry.project_ID) : null,
    ),
    column(TITLES.dayActivity, 'text', ({ booking, entry }, language) =>
      booking ? codes.activities.label(entry.activity_code, language) : null,
    ),
    column(TITLES.inherited, 'text', ({ booking, times }, language) => {
      const inherits = (field: 'project_ID' | 'activity_code'): boolean =>
        !!booking && booking[field] !== times?.[field];
      return marksText({ project: inherits('project_ID'), activity: inherits('activity_code') }, language);
    }),
    column(TITLES.secondType, 'text', ({ entry }, language) => codes.types.label(entry.secondType_code, language)),
  ];
  return [...toRead, ...toRebuild.map(unprinted)];
}
