import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { useState, type ReactNode } from 'react';
import type { IsoMonth } from '../../lib/dates';
import { number } from '../../lib/format';
import { Card } from '../../parts/Page';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import { t } from '../../texts';
import { MonthRow } from './MonthRow';
import { obstaclesOf } from './obstacles';
import { isClosed, isOpen, isSubmitted, type Status } from './status';
import { StepDialog, StepOutcome } from './StepDialog';
import { STEP_NAMES, STEPS, type Outcome, type Step } from './steps';
import { texts } from './texts';

const FILTERS = {
  all: (): boolean => true,
  blocked: (row: Status): boolean => obstaclesOf(row).length > 0,
  open: isOpen,
  submitted: isSubmitted,
  closed: isClosed,
};
type Filter = keyof typeof FILTERS;

const ROWS_AT_A_TIME = 50;

const matches = ({ userName, user_ID, personnelNumber }: Status, search: string): boolean =>
  `${userName}\n${user_ID}\n${personnelNumber ?? ''}`.toLowerCase().includes(search.trim().toLowerCase());

/** Everybody's month. A step concerns those who are both selected and found, also below the rows that are drawn. */
export function Months({ month, rows }: { month: IsoMonth; rows: Status[] }): ReactNode {
  const [filter, setFilter] = useState<Filter>('all');
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const [asked, setAsked] = useState<{ step: Step; rows: Status[] }>();
  const [outcome, setOutcome] = useState<Outcome>();
  const found = rows.filter((row) => FILTERS[filter](row) && matches(row, search));
  const selected = found.filter(({ user_ID }) => ids.has(user_ID));
  const select = (id: string, on: boolean): void =>
    setIds(new Set(on ? [...ids, id] : [...ids].filter((each) => each !== id)));
  const choices = (Object.keys(FILTERS) as Filter[]).map((code) => ({
    code,
    name: `${texts.filters[code]} (${number(rows.filter(FILTERS[code]).length)})`,
  }));
  const finders = (
    <div className="row payroll-finders">
      <Picker label={texts.show} choices={choices} value={filter} onChange={(code) => setFilter(code as Filter)} />
      <TextInput label={texts.search} placeholder={texts.search} value={search} onChange={setSearch} />
    </div>
  );
  return (
    <Card title={texts.people} actions={finders}>
      <div className="row spread">
        <CheckBox
          className="payroll-all"
          text={t.inbox.selectAll}
          checked={selected.length > 0}
          indeterminate={selected.length < found.length}
          disabled={found.length === 0}
          onChange={() => setIds(new Set(selected.length < found.length ? found.map(({ user_ID }) => user_ID) : []))}
        />
        <div className="row">
          {STEP_NAMES.map((step) => {
            const concerned = selected.filter(STEPS[step].concerns);
            return (
              <Button key={step} disabled={concerned.length === 0} onClick={() => setAsked({ step, rows: concerned })}>
                {`${texts.steps[step].label} (${number(concerned.length)})`}
              </Button>
            );
          })}
        </div>
      </div>
      {outcome && <StepOutcome outcome={outcome} onClose={() => setOutcome(undefined)} />}
      {found.length === 0 && <p className="muted">{texts.noneFound}</p>}
      <ul className="divided">
        {found.slice(0, limit).map((row) => (
          <MonthRow
            key={row.user_ID}
            month={month}
            row={row}
            selected={ids.has(row.user_ID)}
            refusal={outcome?.refused.find(({ user_ID }) => user_ID === row.user_ID)?.message}
            onSelect={(on) => select(row.user_ID, on)}
            onStep={(step) => setAsked({ step, rows: [row] })}
          />
        ))}
      </ul>
      {found.length > limit && (
        <Button design="Transparent" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
          {texts.showMore(found.length - limit)}
        </Button>
      )}
      {asked && <StepDialog month={month} {...asked} onOutcome={setOutcome} onClose={() => setAsked(undefined)} />}
    </Card>
  );
}
