import { duration, signedDuration } from './times';

const HOURS = /^([+\-−–]?)\s*(\d{1,5})(?:[.,](\d{1,2})|:([0-5]\d))?\s*(?:h|std\.?)?$/i;

/**
 * `38,5`, `38.5` and `38:30` as minutes. Only a balance is `signed`.
 * `1.200` is refused: it could be 1.2 hours or 1,200.
 */
export function parseHours(text: string, signed = false): number | undefined {
  const match = HOURS.exec(text.trim());
  if (!match) return undefined;
  const [, sign, hours, decimals = '0', minutes = '0'] = match;
  if (sign && !signed) return undefined;
  const size = Number(hours) * 60 + Math.round(Number(`0.${decimals}`) * 60) + Number(minutes);
  return sign && sign !== '+' ? 0 - size : size;
}

/** A day's hours, where nothing is 0. `1.30` is refused: it could be 1:18 or 1:30. */
export function parseCellHours(text: string): number | undefined {
  if (!text.trim()) return 0;
  return /[.,](?!00|25|50|75)\d\d/.test(text) ? undefined : parseHours(text.trim().replace(/^[.,:]/, '0$&'));
}

/** Minutes as an hours field shows them, and nothing as an empty field. */
export function hoursText(minutes: number | null | undefined, signed = false): string {
  if (minutes === null || minutes === undefined) return '';
  return signed ? signedDuration(minutes) : duration(minutes);
}
