/** Whole numbers only: `1.000` could be one or a thousand. */
export const parseInteger = (text: string): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

/** `2,5` and `2.5`. */
export const parseDecimal = (text: string, places: number): number | undefined =>
  new RegExp(`^\\d{1,9}(?:[.,]\\d{1,${places}})?$`).test(text) ? Number(text.replace(',', '.')) : undefined;

/** `31.3.`, `31/03` and `03-31` as `03-31`. Whether there is such a day is for the service to say. */
export function parseDayAndMonth(text: string): string | undefined {
  const [, day, month] = /^(\d{1,2})[./](\d{1,2})\.?$/.exec(text) ?? [];
  if (day && month) return `${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^\d\d-\d\d$/.test(text) ? text : undefined;
}
