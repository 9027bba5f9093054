import type { ReactNode } from 'react';
import { isDate } from '../../lib/dates';
import { parseHours } from '../../lib/hours';
import { DateField } from '../../parts/DateField';
import { HoursField } from '../../parts/HoursField';
import { DaysField } from './fields';
import { optional, parseDays } from './terms-form';
import { texts } from './texts';
import { lacking } from './wording';

export interface OpeningForm {
  date: string;
  balance: string;
  left: string;
  carried: string;
}

export const BLANK_OPENING: OpeningForm = { date: '', balance: '', left: '', carried: '' };

/** What is left empty, the service fills in. */
export function openingOf({ date, balance, left, carried }: OpeningForm): { opening: object; gaps: string[] } {
  const opening = {
    date: optional(date, (text) => (isDate(text) ? text : undefined)),
    minutes: optional(balance, (text) => parseHours(text, true)),
    vacationDays: optional(left, (text) => parseDays(text, true)),
    carriedDays: optional(carried, parseDays),
  };
  const gaps = lacking(
    [texts.openingDate, opening.date !== undefined],
    [texts.openingBalance, opening.minutes !== undefined],
    [texts.vacationLeft, opening.vacationDays !== undefined],
    [texts.carried, opening.carriedDays !== undefined],
  );
  return { opening, gaps };
}

export function OpeningFields({
  form,
  onChange,
}: {
  form: OpeningForm;
  onChange: (form: OpeningForm) => void;
}): ReactNode {
  return (
    <>
      <DateField label={texts.openingDate} value={form.date} onChange={(date) => onChange({ ...form, date })} />
      <HoursField
        signed
        label={texts.openingBalance}
        placeholder="0:00"
        value={form.balance}
        onChange={(balance) => onChange({ ...form, balance })}
      />
      <DaysField signed label={texts.vacationLeft} value={form.left} onChange={(left) => onChange({ ...form, left })} />
      <DaysField
        label={texts.carried}
        placeholder="0"
        value={form.carried}
        onChange={(carried) => onChange({ ...form, carried })}
      />
    </>
  );
}
