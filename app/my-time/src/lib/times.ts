const two = (value: number): string => String(value).padStart(2, '0');

/** `8`, `830`, `0830`, `8:30` and `8.30` as `HH:MM`. `8,5` is refused: it could be 8:05, 8:30 or 8:50. */
export function parseTime(text: string): string | undefined {
  const match = /^(\d{1,2})(?:[:.,]?(\d\d))?$/.exec(text.trim());
  if (!match) return undefined;
  const [hours, minutes] = [Number(match[1]), Number(match[2] ?? 0)];
  if (minutes > 59 || hours * 60 + minutes > 24 * 60) return undefined;
  return `${two(hours % 24)}:${two(minutes)}`;
}

/** `45` or `0:45` as minutes. */
export function parseMinutes(text: string): number | undefined {
  const match = /^(?:(\d{1,4})|(\d{1,2}):([0-5]\d))$/.exec(text.trim());
  if (!match) return undefined;
  return match[1] ? Number(match[1]) : Number(match[2]) * 60 + Number(match[3]);
}

export const shortTime = (time: string | null): string => time?.slice(0, 5) ?? '';

export function duration(minutes: number): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? '−' : ''}${Math.floor(size / 60)}:${two(size % 60)}`;
}

export const signedDuration = (minutes: number): string => `${minutes > 0 ? '+' : ''}${duration(minutes)}`;
export const stopwatch = (seconds: number): string => `${duration(Math.floor(seconds / 60))}:${two(seconds % 60)}`;

/** Exact for hours with two decimals, which are off by 0.3 minutes at most. */
export const minutesOfHours = (hours: number): number => Math.round(hours * 60);

export const sum = <T>(rows: T[], value: (row: T) => number): number =>
  rows.reduce((total, row) => total + value(row), 0);
