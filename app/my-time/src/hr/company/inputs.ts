import type { Fault } from '../../api/http';
import type { Choice } from '../../api/lists';
import { isDate } from '../../lib/dates';
import { hoursText, parseHours } from '../../lib/hours';
import { parseTime } from '../../lib/times';
import { language, t } from '../../texts';
import type { Row } from './api';
import { texts } from './texts';
import { parseDayAndMonth, parseDecimal, parseInteger } from './typed-values';

/** How a stored value is shown and typed. */
export interface Input {
  control: 'text' | 'flag' | 'date' | 'choice';
  show: (row: Row, name: string) => string;
  /** The elements that a text sets, or nothing if it cannot be read. */
  read: (text: string, name: string) => Row | undefined;
  /** What to type instead of a text that cannot be read. */
  advice?: string;
  /** A refusal in the field's own unit. */
  reword?: (fault: Fault) => string;
  placeholder?: string;
  maxLength?: number;
  numeric?: boolean;
  choices?: Choice[];
  none?: string;
}

/** An element of its own, which an empty field empties. */
function single<T>(show: (value: T) => string, parse: (text: string) => T | undefined, more: Partial<Input>): Input {
  return {
    control: 'text',
    show: (row, name) => (row[name] === null || row[name] === undefined ? '' : show(row[name] as T)),
    read(text, name) {
      const value = text.trim() ? parse(text.trim()) : null;
      return value === undefined ? undefined : { [name]: value };
    },
    ...more,
  };
}

const two = (value: unknown): string => String(value).padStart(2, '0');

export const text = (maxLength: number): Input => single(String, String, { maxLength });

export const capitals = (maxLength: number): Input => single(String, (typed) => typed.toUpperCase(), { maxLength });

export const integer = single(String, parseInteger, { numeric: true, advice: texts.advice.integer });

export const decimal = (places: number): Input =>
  single(
    (value: number) => String(Number(value)).replace('.', language === 'de' ? ',' : '.'),
    (typed) => parseDecimal(typed, places),
    { advice: texts.advice.decimal },
  );

/** The service keeps minutes, and names them when it refuses. */
export const hours = single(hoursText, parseHours, {
  placeholder: 'h:mm',
  advice: texts.advice.hours,
  reword({ code, message }) {
    const [from, to] = (message.match(/\d+/g) ?? []).slice(-2).map((minutes) => hoursText(Number(minutes)));
    if (code === 'ASSERT_RANGE' && from && to) return texts.advice.hoursBetween(from, to);
    return code === 'BREAK_TOO_LONG' && to ? texts.advice.breakAtMost(to) : message;
  },
});

export const date = single(String, (typed) => (isDate(typed) ? typed : undefined), {
  control: 'date',
  advice: t.errors.date,
});

export const dayAndMonth = single(
  (value: string) => texts.dayAndMonth(value.slice(3), value.slice(0, 2)),
  parseDayAndMonth,
  { advice: texts.advice.dayAndMonth, reword: () => texts.advice.dayAndMonth },
);

/** A tick for `on`. */
export const flag = (on: unknown = true, off: unknown = false): Input => ({
  control: 'flag',
  show: (row, name) => (String(row[name]) === String(on) ? 'on' : ''),
  read: (ticked, name) => ({ [name]: ticked ? on : off }),
});

export const choice = (choices: Choice[], none?: string): Input =>
  single(String, String, { control: 'choice', choices, none });

export const fullHour = single(String, Number, {
  control: 'choice',
  choices: Array.from({ length: 24 }, (_, hour) => ({ code: String(hour), name: `${two(hour)}:00` })),
});

/** A time of day whose minutes have an element of their own. */
export const timeWith = (minutes: string): Input => ({
  control: 'text',
  advice: texts.advice.time,
  show: (row, name) => `${two(row[name])}:${two(row[minutes])}`,
  read(typed, name) {
    const time = parseTime(typed);
    return time ? { [name]: Number(time.slice(0, 2)), [minutes]: Number(time.slice(3)) } : undefined;
  },
});
