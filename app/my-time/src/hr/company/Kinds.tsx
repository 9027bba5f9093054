import type { ReactNode } from 'react';
import { kindsOf, type Kind, type KindRow } from '../../api/kinds';
import { nameIn } from '../../api/lists';
import { number } from '../../lib/format';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { language } from '../../texts';
import { byCode, create, update, useRows, type Row } from './api';
import type { FieldSpec } from './form';
import { choice, decimal, text } from './inputs';
import { ListRow } from './ListRow';
import { RowForm } from './RowForm';
import { texts } from './texts';

interface StoredKind extends KindRow, Row {
  daysPerYear: number | null;
  texts: { ID_texts: string; locale: string }[];
}

const words = texts.kinds;
const NAME: FieldSpec = { name: 'name', label: texts.name, input: text(255) };
const LIMIT: FieldSpec = { name: 'daysPerYear', label: words.limit, hint: words.limitHint, input: decimal(1) };

export function Kinds(): ReactNode {
  const query = useRows<StoredKind>('EntryTypes', { $orderby: 'name', $expand: 'texts($select=ID_texts,locale)' });
  return <Loaded query={query}>{(rows) => <KindList rows={rows} />}</Loaded>;
}

function KindList({ rows }: { rows: StoredKind[] }): ReactNode {
  const stored = ({ code }: Kind): StoredKind => rows.find((row) => row.code === code) as StoredKind;
  const absences = kindsOf(rows).filter(({ role }) => role === 'absence');
  const bases = absences.filter((kind) => !stored(kind).basedOn_code);
  const fields: FieldSpec[] = [
    NAME,
    { name: 'code', label: words.code, hint: words.codeHint, input: text(10) },
    { name: 'basedOn_code', label: words.base, hint: words.baseHint, input: baseInput(bases) },
    LIMIT,
  ];
  const add = (
    <RowForm label={words.add} fields={fields} row={{}} save={(row) => create('EntryTypes', { code: '', ...row })} />
  );
  return (
    <Card title={words.title} actions={add}>
      <ul className="divided">
        {absences.map(stored).map((kind) => {
          const { code, name, basedOn_code, daysPerYear } = kind;
          const path = byCode('EntryTypes', code);
          const does = basedOn_code ? words.like(nameIn(bases, basedOn_code)) : words.effects[code];
          const facts = [code, does, daysPerYear !== null && words.limitOf(number(Number(daysPerYear)))];
          return (
            <ListRow
              key={code}
              name={name}
              facts={facts}
              deletion={basedOn_code ? { path, effect: words.removal } : undefined}
            >
              <RowForm
                name={name}
                label={words.save}
                fields={[NAME, LIMIT]}
                row={kind}
                save={(changes) => update(path, inShownLanguage(kind, changes))}
              />
            </ListRow>
          );
        })}
      </ul>
    </Card>
  );
}

/** The service's refusal would list the bases by their codes. */
const baseInput = (bases: Kind[]): FieldSpec['input'] => ({
  ...choice(bases, texts.choose),
  reword: () => words.baseNeeded,
});

/** A name that is shown as a translation is changed there. The other translations are named, so that they stay. */
function inShownLanguage({ texts: translations }: StoredKind, changes: Row): Row {
  const { name, ...others } = changes;
  if (!name || !translations.some(({ locale }) => locale === language)) return changes;
  return {
    ...others,
    texts: translations.map(({ ID_texts, locale }) => ({ ID_texts, locale, ...(locale === language && { name }) })),
  };
}
