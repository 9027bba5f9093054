import type { CodeList } from '../../company/rules/code-list';
import { minutesOf, readLength } from '../../import/rules/time-text';
import { ValidationError } from '../../shared/errors';
import { hoursAndMinutes, hundredths } from '../../shared/times';
import { folded, vocabulary } from '../../shared/words';
import type { Field } from './columns';
import type { ListRow } from './staff-file';

// Each gives undefined for an empty cell, and throws for one that it cannot read.

export function textIn(row: ListRow, field: Field, longest: number): string | undefined {
  const text = row.text(field).normalize('NFC');
  if (/[\p{Cc}\p{Cs}]/u.test(text)) throw new ValidationError('IMPORT_BAD_TEXT', [], field);
  if (text.length > longest) throw new ValidationError('IMPORT_TEXT_TOO_LONG', [longest], field);
  return text || undefined;
}

/** A minus can stand in front, behind, or be written as brackets. */
function signed(text: string): { sign: number; size: string } {
  const [, ahead, behind, bracketed] = /^(?:[-−–] ?(.+)|(.+?) ?-|\((.+)\))$/.exec(text.slice(0, 60)) ?? [];
  const size = ahead ?? behind ?? bracketed;
  return size ? { sign: -1, size } : { sign: 1, size: text.replace(/^[+±] ?/, '') };
}

/** `1.200,5`, `1,200.5` and `1 200:30`, in which the first mark can only part the thousands. */
const ungrouped = (text: string): string =>
  text.replace(/^(\d{1,3})(?:([.,])(?=\d{3}(?!\2)[.,:]\d)|[ '’](?=\d{3}\b))/, '$1');

/** `38,30` is typed for 38:30 about as often as it means 38:18. */
export const looksLikeMinutes = (row: ListRow, field: Field): boolean =>
  !row.layout.columns[field]?.inMinutes && /\d[.,](15|30|45)(?!\d)/.test(row.text(field));

/** Hours as `38,5` or `38:30`, in minutes. */
export function minutesIn(row: ListRow, field: Field, [least, most]: [number, number]): number | undefined {
  const text = row.text(field);
  if (!text) return undefined;
  const { sign, size } = signed(text);
  // 1.234 can be a thousand hours or one.
  const isGrouped = typeof row.cell(field) === 'string' && /^[1-9][.,]\d{3}$/.test(size);
  const length = isGrouped ? undefined : readLength(ungrouped(size));
  if (!length) throw new ValidationError('STAFF_BAD_HOURS', [], field);
  const unit = row.layout.columns[field]?.inMinutes ? 'minutes' : 'hours';
  const minutes = sign * ('minutes' in length ? length.minutes : minutesOf(length.number, unit)) + 0;
  if (minutes < least || minutes > most)
    throw new ValidationError('STAFF_OUT_OF_RANGE', [hoursAndMinutes(least), hoursAndMinutes(most)], field);
  return minutes;
}

const MOST_DAYS = 366;

export function daysIn(row: ListRow, field: Field, least = 0): number | undefined {
  const text = row.text(field);
  if (!text) return undefined;
  const { sign, size } = signed(text.replace(/ ?½/, '.5'));
  const [, number] = /^(\d*[.,]?\d+) ?(?:tage?|t|at|days?|d)?$/i.exec(size.slice(0, 40)) ?? [];
  if (!number) throw new ValidationError('STAFF_BAD_DAYS', [], field);
  const days = hundredths(sign * Number(number.replace(',', '.')));
  if (days < least || days > MOST_DAYS) throw new ValidationError('STAFF_OUT_OF_RANGE', [least, MOST_DAYS], field);
  return days;
}

export function choiceIn<T>(row: ListRow, field: Field, choices: Map<string, T>, faultKey: string): T | undefined {
  const text = folded(row.text(field));
  if (text && !choices.has(text)) throw new ValidationError(faultKey, [], field);
  return choices.get(text);
}

/** By their letters alone. */
const REGION_NAMES = vocabulary([
  ['BB', 'bbg, brb'],
  ['BE', 'bln, ber'],
  ['BW', 'bawue, bawu, badenwuerttemberg, badenwurttemberg, badenwuertt'],
  ['BY', 'bay, freistaatbayern'],
  ['HE', 'hes, hess'],
  ['MV', 'meckpomm, meckpom, mvp, mecklenburgvorpommern'],
  ['NI', 'nds'],
  ['NW', 'nrw, nordrheinwestfalen, northrhinewestphalia'],
  ['RP', 'rlp, rheinlandpfalz'],
  ['SH', 'schleswigholstein'],
  ['SL', 'saar'],
  ['SN', 'sachs, freistaatsachsen'],
  ['ST', 'lsa, sachsenanhalt'],
  ['TH', 'thuer, thuringen, freistaatthueringen'],
]);

export function regionIn(row: ListRow, regions: CodeList): string | undefined {
  const text = row.text('region').replace(/^DE-/i, '');
  if (!text) return undefined;
  const code = regions.find(text) ?? regions.find(REGION_NAMES.get(folded(text).replace(/\P{L}/gu, '')) ?? '');
  if (!code) throw new ValidationError('STAFF_UNKNOWN_REGION', [], 'region');
  return code;
}
