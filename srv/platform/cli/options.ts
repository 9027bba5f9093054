import type { parseArgs } from 'node:util';

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;

export const OPTIONS = {
  port: TEXT,
  data: TEXT,
  language: TEXT,
  user: TEXT,
  from: TEXT,
  to: TEXT,
  year: TEXT,
  month: TEXT,
  run: TEXT,
  'date-order': TEXT,
  'create-projects': FLAG,
  columns: TEXT,
  'skip-faulty-rows': FLAG,
  'faulty-rows': TEXT,
  'dry-run': FLAG,
  admin: FLAG,
  name: TEXT,
  'reset-second-factor': FLAG,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
} as const;

export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** The command was called wrongly. */
export class UsageError extends Error {}

export function choice<T extends string>(name: string, value: string | undefined, choices: T[]): T | undefined {
  const chosen = choices.find((each) => each === value);
  if (value !== undefined && !chosen) throw new UsageError(`--${name} takes ${choices.join(' or ')}, not "${value}".`);
  return chosen;
}

export function wholeNumber(name: string, value: string | undefined): number {
  if (!/^\d{1,9}$/.test(value ?? '')) throw new UsageError(`--${name} needs a whole number.`);
  return Number(value);
}
