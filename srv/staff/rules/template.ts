import type { ColumnKind, OutputTable } from '../../formats/table';
import type { Language } from '../../shared/language';
import { TITLES } from './columns';

const COLUMNS: [keyof typeof TITLES, ColumnKind, width: number][] = [
  ['firstName', 'text', 16],
  ['lastName', 'text', 18],
  ['email', 'text', 32],
  ['personnelNumber', 'text', 18],
  ['start', 'date', 12],
  ['weeklyHours', 'hours', 15],
  ['workingDays', 'text', 14],
  ['vacationDays', 'days', 14],
  ['region', 'text', 14],
  ['approver', 'text', 24],
  ['payBasis', 'text', 12],
  ['premiums', 'text', 11],
  ['openingDate', 'date', 13],
  ['balance', 'hours', 10],
  ['vacationLeft', 'days', 14],
  ['carriedDays', 'days', 19],
];

/** Titles only: a forgotten example would become an employee. */
export const templateIn = (language: Language): OutputTable => ({
  name: { en: 'Staff list', de: 'Personalliste' }[language],
  language,
  columns: COLUMNS.map(([field, kind, width]) => ({
    title: TITLES[field][language === 'en' ? 0 : 1],
    kind,
    width,
    total: false,
  })),
  pages: [],
});
