import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { number } from '../../lib/format';
import { HoursField } from '../../parts/HoursField';
import { useRegions } from './api';
import { ChoiceField, choicesOf, DaysField, Tick } from './fields';
import { daysAWeek, EMPTY_WEEK, parseDays, type TermsForm } from './terms-form';
import { texts } from './texts';
import { dayName } from './wording';

interface Props {
  form: TermsForm;
  onChange: (change: Partial<TermsForm>) => void;
}

const LONGEST_ROTATION = 12;
const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

/** `former` are the terms that these follow. */
export function TermsFields({ form, former, onChange }: Props & { former?: TermsForm }): ReactNode {
  return (
    <>
      <ChoiceField
        label={texts.model}
        choices={choicesOf(texts.models)}
        value={form.model}
        onChange={(model) => onChange({ model: model as TermsForm['model'] })}
      />
      {form.model === 'week' && <WeekFields form={form} onChange={onChange} />}
      {form.model === 'days' && <DayFields form={form} onChange={onChange} />}
      {form.model === 'month' && <MonthFields form={form} onChange={onChange} />}
      <DaysField
        label={texts.vacation}
        className="first"
        value={form.vacation}
        onChange={(vacation) => onChange({ vacation })}
      />
      <ChoiceField
        label={texts.region}
        choices={useRegions()}
        none={form.region ? undefined : texts.choose}
        value={form.region}
        onChange={(region) => onChange({ region })}
      />
      {former && <VacationHint form={form} former={former} onChange={onChange} />}
      <ChoiceField
        label={texts.payBasis}
        choices={choicesOf(texts.payBases)}
        value={form.payBasis}
        onChange={(payBasis) => onChange({ payBasis })}
      />
      <HoursField
        label={texts.limit}
        placeholder={texts.optional}
        value={form.limit}
        onChange={(limit) => onChange({ limit })}
      />
      <div className="whole">
        <Tick label={texts.premiums} checked={form.premiums} onChange={(premiums) => onChange({ premiums })} />
      </div>
    </>
  );
}

function WeekFields({ form: { weekly, weekdays }, onChange }: Props): ReactNode {
  const tick = (day: number, checked: boolean): void =>
    onChange({ weekdays: WEEKDAYS.filter((each) => (each === day ? checked : weekdays.includes(each))) });
  return (
    <>
      <HoursField
        required
        label={texts.weekly}
        placeholder={texts.weeklyExample}
        value={weekly}
        onChange={(text) => onChange({ weekly: text })}
      />
      <div className="row whole weekdays" role="group" aria-label={texts.workingDays}>
        {WEEKDAYS.map((day) => (
          <Tick
            key={day}
            label={dayName(day - 1)}
            checked={weekdays.includes(day)}
            onChange={(checked) => tick(day, checked)}
          />
        ))}
      </div>
    </>
  );
}

function DayFields({ form: { weeks }, onChange }: Props): ReactNode {
  const rotates = weeks.length > 1;
  return (
    <>
      {weeks.map((week, position) => (
        <div key={position} className="whole day-hours" role="group" aria-label={texts.week(position + 1)}>
          {rotates && <strong className="whole">{texts.week(position + 1)}</strong>}
          {week.map((text, day) => (
            <HoursField
              key={day}
              label={dayName(day)}
              placeholder=""
              value={text}
              onChange={(typed) => onChange({ weeks: weeks.with(position, week.with(day, typed)) })}
            />
          ))}
        </div>
      ))}
      <div className="row whole">
        {weeks.length < LONGEST_ROTATION && (
          <Button design="Transparent" onClick={() => onChange({ weeks: [...weeks, weeks.at(-1) ?? EMPTY_WEEK] })}>
            {texts.addWeek}
          </Button>
        )}
        {rotates && (
          <Button design="Transparent" onClick={() => onChange({ weeks: weeks.slice(0, -1) })}>
            {texts.removeWeek}
          </Button>
        )}
        {rotates && <p className="muted small">{texts.rotationHelp}</p>}
      </div>
    </>
  );
}

function MonthFields({ form, onChange }: Props): ReactNode {
  const counts = WEEKDAYS.map((count) => ({ code: String(count), name: String(count) }));
  return (
    <>
      <HoursField
        required
        label={texts.monthly}
        placeholder={texts.monthlyExample}
        value={form.monthly}
        onChange={(monthly) => onChange({ monthly })}
      />
      <ChoiceField
        label={texts.daysPerWeek}
        choices={counts}
        value={form.daysPerWeek}
        onChange={(daysPerWeek) => onChange({ daysPerWeek })}
      />
    </>
  );
}

/** Vacation is counted in working days, so other days a week need another number for the same weeks off. */
function VacationHint({ form, former, onChange }: Props & { former: TermsForm }): ReactNode {
  const [now, before] = [daysAWeek(form), daysAWeek(former)];
  if (!now || !before || now === before) return null;
  const vacation = number(((parseDays(former.vacation) ?? 0) * now) / before);
  if (vacation === form.vacation) return null;
  return (
    <div className="row whole">
      <p className="muted small">{texts.sameWeeks(number(now), vacation)}</p>
      <Button design="Transparent" onClick={() => onChange({ vacation })}>
        {texts.useDays(vacation)}
      </Button>
    </div>
  );
}
