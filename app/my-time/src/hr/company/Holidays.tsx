import { useState, type ReactNode } from 'react';
import { nameIn, type Choice } from '../../api/lists';
import { useMe } from '../../api/me';
import { inPath } from '../../api/odata';
import { yearOf } from '../../lib/dates';
import { dateRange, dayAndMonth, shortDate } from '../../lib/format';
import { Field } from '../../parts/Field';
import { Loaded } from '../../parts/Loaded';
import { Card, Stepper } from '../../parts/Page';
import { Picker } from '../../parts/Picker';
import { t } from '../../texts';
import { byId, create, update, useRegions, useRows, useSettings, type Row } from './api';
import type { FieldSpec } from './form';
import { choice, date, flag, integer, text } from './inputs';
import { ListRow } from './ListRow';
import { RowForm } from './RowForm';
import { texts } from './texts';

interface Holiday {
  date: string;
  name: string;
  dayFraction: number;
}

interface OwnHoliday extends Holiday, Row {
  ID: string;
  yearly: boolean;
  lastYear: number | null;
  region_code: string | null;
}

const words = texts.holidays;

const fieldsWith = (regions: Choice[]): FieldSpec[] => [
  { name: 'name', label: texts.name, input: text(255) },
  { name: 'date', label: words.date, input: date },
  { name: 'dayFraction', label: t.common.halfDay, input: flag(0.5, 1) },
  { name: 'yearly', label: words.yearly, input: flag() },
  { name: 'lastYear', label: words.lastYear, hint: words.lastYearHint, input: integer },
  { name: 'region_code', label: words.region, input: choice(regions, words.allRegions) },
];

export function Holidays(): ReactNode {
  return (
    <Loaded query={useRegions()}>
      {(regions) => (
        <div className="columns company-columns">
          <OwnHolidays regions={regions} />
          <PublicHolidays regions={regions} />
        </div>
      )}
    </Loaded>
  );
}

function OwnHolidays({ regions }: { regions: Choice[] }): ReactNode {
  const query = useRows<OwnHoliday>('CompanyHolidays', { $orderby: 'yearly desc,date desc' });
  const form = { fields: fieldsWith(regions), about: words.effect };
  const add = <RowForm {...form} label={words.add} row={{}} save={(row) => create('CompanyHolidays', row)} />;
  const row = (holiday: OwnHoliday): ReactNode => {
    const { ID, name, date: day, yearly, lastYear, dayFraction, region_code } = holiday;
    const path = byId('CompanyHolidays', ID);
    const when = yearly ? words.everyYear(dayAndMonth(day), yearOf(day), lastYear) : dateRange(day, day);
    const facts = [when, dayFraction < 1 && t.common.halfDay, nameIn(regions, region_code)];
    return (
      <ListRow key={ID} name={name} facts={facts} deletion={{ path, effect: words.effect }}>
        <RowForm {...form} name={name} label={words.save} row={holiday} save={(changes) => update(path, changes)} />
      </ListRow>
    );
  };
  return (
    <Card title={words.own} actions={add}>
      <Loaded query={query}>
        {(all) =>
          all.length > 0 ? <ul className="divided">{all.map(row)}</ul> : <p className="muted">{words.none}</p>
        }
      </Loaded>
    </Card>
  );
}

function PublicHolidays({ regions }: { regions: Choice[] }): ReactNode {
  const present = yearOf(useMe().today);
  const [year, setYear] = useState(present);
  const [chosen, setChosen] = useState<string>();
  const usual = useSettings().data?.defaultRegion_code as string | null | undefined;
  const region = chosen ?? usual ?? '';
  const stepper = <Stepper present={String(year)} onStep={(step) => setYear(step ? year + step : present)} />;
  return (
    <Card title={words.public} actions={stepper}>
      <Field label={words.region}>
        <Picker label={words.region} choices={regions} value={region} none={texts.choose} onChange={setChosen} />
      </Field>
      {region && <PublicDays region={region} year={year} />}
      <p className="muted small">{words.publicHint}</p>
    </Card>
  );
}

function PublicDays({ region, year }: { region: string; year: number }): ReactNode {
  return (
    <Loaded query={useRows<Holiday>(`getPublicHolidays(region=${inPath(region)},year=${year})`)}>
      {(holidays) => (
        <table className="table">
          <tbody>
            {holidays.map(({ date: day, name, dayFraction }) => (
              <tr key={day}>
                <td>{shortDate(day)}</td>
                <td>{dayFraction < 1 ? `½ ${name}` : name}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Loaded>
  );
}
