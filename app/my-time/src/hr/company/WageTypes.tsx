import type { ReactNode } from 'react';
import { useLists } from '../../api/lists';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { byCode, update, useRows, type Row } from './api';
import type { FieldSpec } from './form';
import { capitals, integer } from './inputs';
import { RowForm } from './RowForm';
import { texts } from './texts';

interface WageType extends Row {
  code: string;
  name: string | null;
  wageType: number | null;
  absenceKey: string | null;
}

const words = texts.wageTypes;
const WAGE_TYPE: FieldSpec = { name: 'wageType', label: words.wageType, hint: words.wageTypeHint, input: integer };
const KEY: FieldSpec = {
  name: 'absenceKey',
  label: words.key,
  hint: words.keyHint,
  input: { ...capitals(2), reword: ({ code, message }) => (code === 'ASSERT_FORMAT' ? words.keyFormat : message) },
};

/** These go into a file as sums, never as days of the calendar. */
const isSum = ({ code }: WageType): boolean => /^(hours|premium)/.test(code) && code.length > 10;

export function WageTypes(): ReactNode {
  const { types } = useLists();
  const query = useRows<WageType>('WageTypes', { $select: 'code,name,wageType,absenceKey', $orderby: 'name' });
  // A kind of absence goes by the name that it has everywhere else.
  const named = (row: WageType): WageType => ({
    ...row,
    name: types.find(({ code }) => code === row.code)?.name ?? row.name,
  });
  return (
    <Loaded query={query}>
      {(rows) => (
        <>
          <p>{words.check}</p>
          <div className="columns company-columns">
            <WageTable title={words.hours} rows={rows.filter(isSum)} fields={[WAGE_TYPE]} />
            <WageTable
              title={words.absences}
              rows={rows.filter((row) => !isSum(row)).map(named)}
              fields={[WAGE_TYPE, KEY]}
            />
          </div>
        </>
      )}
    </Loaded>
  );
}

function WageTable({ title, rows, fields }: { title: string; rows: WageType[]; fields: FieldSpec[] }): ReactNode {
  return (
    <Card title={title}>
      <table className="table wage-types">
        <thead>
          <tr>
            <th>{words.for}</th>
            {fields.map(({ name, label }) => (
              <th key={name}>{label}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const name = row.name ?? row.code;
            const save = (changes: Row): ReturnType<typeof update> => update(byCode('WageTypes', row.code), changes);
            return (
              <tr key={row.code}>
                <td>{name}</td>
                {fields.map((field) => (
                  <td key={field.name}>{field.input.show(row, field.name) || '–'}</td>
                ))}
                <td className="figure">
                  <RowForm name={name} about={name} label={words.save} fields={fields} row={row} save={save} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}
