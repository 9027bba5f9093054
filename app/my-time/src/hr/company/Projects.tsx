import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { number } from '../../lib/format';
import { Field } from '../../parts/Field';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { TextInput } from '../../parts/TextInput';
import { t } from '../../texts';
import { byId, create, update, useRows, type Row } from './api';
import type { FieldSpec } from './form';
import { decimal, flag, text } from './inputs';
import { ListRow } from './ListRow';
import { RowForm } from './RowForm';
import { texts } from './texts';

interface Project extends Row {
  ID: string;
  name: string;
  number: string | null;
  active: boolean;
  billable: boolean;
  budgetHours: number | null;
}

const SHOWN_AT_FIRST = 30;
const words = texts.projects;

const FIELDS: FieldSpec[] = [
  { name: 'name', label: texts.name, input: text(255) },
  { name: 'number', label: words.number, input: text(40) },
  { name: 'budgetHours', label: words.budget, input: decimal(2) },
  { name: 'billable', label: words.billable, input: flag() },
  { name: 'active', label: words.active, hint: words.activeHint, input: flag() },
];

export function Projects(): ReactNode {
  const query = useRows<Project>('Projects', { $orderby: 'active desc,name' });
  const add = (
    <RowForm label={words.add} fields={FIELDS} row={{ active: true }} save={(row) => create('Projects', row)} />
  );
  return (
    <Card title={words.title} actions={add}>
      <Loaded query={query}>
        {(all) => (all.length > 0 ? <ProjectList all={all} /> : <p className="muted">{words.none}</p>)}
      </Loaded>
    </Card>
  );
}

function ProjectList({ all }: { all: Project[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const wanted = search.trim().toLowerCase();
  const found = all.filter((each) => `${each.name} ${each.number ?? ''}`.toLowerCase().includes(wanted));
  return (
    <>
      <Field label={words.search} className="company-filter">
        <TextInput label={words.search} value={search} onChange={setSearch} />
      </Field>
      {found.length === 0 && <p className="muted">{words.noMatch}</p>}
      <ul className="divided">
        {found.slice(0, limit).map((project) => (
          <ProjectRow key={project.ID} project={project} />
        ))}
      </ul>
      {found.length > limit && <Button onClick={() => setLimit(Infinity)}>{t.common.showAll}</Button>}
    </>
  );
}

function ProjectRow({ project }: { project: Project }): ReactNode {
  const { ID, name, active, billable, budgetHours } = project;
  const path = byId('Projects', ID);
  const budget = budgetHours !== null && words.budgetOf(number(Number(budgetHours)));
  return (
    <ListRow
      name={name}
      facts={[!active && words.inactive, project.number, billable && words.billable, budget]}
      deletion={{ path, effect: words.removal }}
    >
      <RowForm name={name} label={words.save} fields={FIELDS} row={project} save={(changes) => update(path, changes)} />
    </ListRow>
  );
}
