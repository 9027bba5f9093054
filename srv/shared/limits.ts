export const MEGABYTE = 1024 * 1024;

/** Far above real use; they keep one request from holding up the others. */
export const LIMITS = {
  bookingsADay: 100,
  attachmentsADay: 20,
  attachmentBytes: 10 * MEGABYTE,
  /** Saving a draft copies its new files in one transaction. */
  newBytesInADraft: 30 * MEGABYTE,
  daysInARange: 366,
  valuesInABody: 20_000,
  rowsInARestPost: 1000,
  requestsAtOnce: 4,
} as const;

export const QUERY_LIMITS = {
  urlLength: 32_768,
  terms: 1000,
  /** Each can be a copy of the longest text. */
  computedFields: 50,
  /** Associations that are followed, and steps of `$apply`. */
  steps: 50,
  stepsInARow: 6,
  listsInARow: 2,
  patternLength: 100,
  bytes: 8 * MEGABYTE,
  adminBytes: 64 * MEGABYTE,
  /** SQLite works in the server's only thread. */
  sqliteMilliseconds: 600,
  milliseconds: 10_000,
  adminMilliseconds: 60_000,
} as const;
