import type { Actor } from '../shared/actor';
import { MEGABYTE } from '../shared/limits';

export interface SizeLimits {
  bytes: number;
  rows: number;
  /** Calendar years that have a day in the file. */
  years: number;
  /** Holds that many rows of our own export, the widest form that is read. */
  unpackedBytes: number;
}

export const ADMIN_SIZES: SizeLimits = {
  bytes: 20 * MEGABYTE,
  rows: 200_000,
  years: Infinity,
  unpackedBytes: 256 * MEGABYTE,
};
/** On SQLite, everybody's writes wait while an import is stored. These sizes keep that under a second. */
export const EMPLOYEE_SIZES: SizeLimits = {
  bytes: 5 * MEGABYTE,
  rows: 4000,
  years: 4,
  unpackedBytes: 16 * MEGABYTE,
};

export const sizesFor = ({ isAdmin }: Pick<Actor, 'isAdmin'>): SizeLimits => (isAdmin ? ADMIN_SIZES : EMPLOYEE_SIZES);

export const FILE_LIMITS = {
  /** A spreadsheet saves up to 1,048,576 lines, however empty. */
  lines: 1_100_000,
  lineLength: 100_000,
  /** A workbook's columns further right are ignored. */
  columns: 256,
  /** How far down the header may stand, in rows that hold something. */
  rowsAboveHeader: 50,
  /** Of faults, and of warnings, in one answer. */
  remarks: 10_000,
  noteLength: 2000,
  projectNameLength: 255,
  projectNumberLength: 40,
} as const;
