const two = (value: number): string => String(value).padStart(2, '0');

/**
 * `8`, `830`, `0830`, `8:30`, `8.30`, `17h`, `17h30`, `17 Uhr` and `5pm` as `HH:MM`.
 * `8,5` is refused: it could be 8:05, 8:30 or 8:50.
 */
export function parseTime(text: string): string | undefined {
  const match = /^(\d{1,2})(?:(?:[:.,h]| ?uhr ?)?(\d\d))? ?(?:h|uhr|([ap])\.?m\.?)?$/.exec(text.trim().toLowerCase());
  if (!match) return undefined;
  const [given, minutes, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (half && (given < 1 || given > 12)) return undefined;
  const hours = half ? (given % 12) + (half === 'p' ? 12 : 0) : given;
  if (minutes > 59 || hours * 60 + minutes > 24 * 60) return undefined;
  return `${two(hours % 24)}:${two(minutes)}`;
}

/**
 * `45`, `45 min`, `0:45`, `0,75` and `1h` as minutes.
 * `0,30` and `1.15` are refused: they could be decimal hours, or hours and minutes.
 */
export function parseMinutes(text: string): number | undefined {
  const typed = text.trim().toLowerCase();
  const minutes = /^(\d{1,4}) ?(?:m|min\.?)?$/.exec(typed);
  if (minutes) return Number(minutes[1]);
  const hours = /^(\d{1,2})(?::([0-5]\d)|[.,](\d|00|25|75))? ?(?:h|std\.?)?$/.exec(typed);
  if (!hours) return undefined;
  return Number(hours[1]) * 60 + Number(hours[2] ?? 0) + Math.round(Number(`0.${hours[3] ?? 0}`) * 60);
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
