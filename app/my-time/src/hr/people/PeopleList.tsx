import peopleIcon from '@ui5/webcomponents-icons/dist/group.js';
import { useQueries } from '@tanstack/react-query';
import { Button } from '@ui5/webcomponents-react/Button';
import { InvitePeople } from '../../account/InvitePeople';
import { useMemo, useState, type ReactNode } from 'react';
import { useMe } from '../../api/me';
import { addMonths, monthOf } from '../../lib/dates';
import { monthName, number } from '../../lib/format';
import { createStore, useStore } from '../../lib/store';
import { Empty } from '../../parts/Empty';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Field } from '../../parts/Field';
import { Difference } from '../../parts/Figures';
import { Loaded } from '../../parts/Loaded';
import { Page } from '../../parts/Page';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import { go } from '../../shell/route';
import { t } from '../../texts';
import { hrAddress } from '../route';
import { standingsQuery, useEverybody, type Standing, type Summary } from './api';
import { HireDialog } from './HireDialog';
import { MonthBadge } from './MonthBadge';
import { searchIn } from './search';
import { texts } from './texts';
import { useSettled } from './use-settled';
import { hoursOfWork, stateText } from './wording';

/** The figures are asked for so many rows at a time. */
const PAGE = 50;
/** To sort by them it takes everybody's, in as few requests as the service allows. */
const MOST_AT_ONCE = 200;
const SHOWN = {
  current: ({ state }) => state !== 'left',
  unclosed: ({ monthStatus }) => monthStatus !== null && monthStatus !== 'approved',
  left: ({ state }) => state === 'left',
  all: () => true,
} satisfies Record<string, (person: Summary) => boolean>;
type Group = keyof typeof SHOWN;

type Figure = Exclude<keyof Standing, 'userId'>;
interface Order {
  by?: Figure;
  descending?: boolean;
}

/** They outlast the visit to a person's page. */
const ordering = createStore<Order>({});
const filter = createStore({ search: '', group: 'current' as Group });

export function PeopleList(): ReactNode {
  const [hiring, setHiring] = useState(false);
  const actions = (
    <>
      <Button design="Transparent" onClick={() => go(hrAddress('setup'))}>
        {texts.setUp}
      </Button>
      <Button onClick={() => go(hrAddress('staff-import'))}>{texts.importStaff}</Button>
      <Button design="Emphasized" onClick={() => setHiring(true)}>
        {texts.hire}
      </Button>
    </>
  );
  return (
    <Page title={texts.people} actions={actions}>
      {hiring && <HireDialog onClose={() => setHiring(false)} />}
      <div className="card stack">
        <Loaded query={useEverybody()}>
          {(people) =>
            people.length > 0 ? (
              <Found people={people} />
            ) : (
              <Empty icon={peopleIcon} title={texts.nobody} text={texts.nobodyHelp} />
            )
          }
        </Loaded>
      </div>
      <InvitePeople />
    </Page>
  );
}

function Found({ people }: { people: Summary[] }): ReactNode {
  const { search, group } = useStore(filter);
  const month = monthName(addMonths(monthOf(useMe().today), -1));
  const find = useMemo(() => searchIn(people, (each) => [each.name, each.userId, each.personnelNumber]), [people]);
  const matching = find(search);
  const found = matching.filter(SHOWN[group]);
  const groups = (Object.keys(SHOWN) as Group[]).map((code) => ({
    code,
    name: code === 'unclosed' ? texts.unclosed(month) : texts.groups[code],
  }));
  return (
    <>
      <div className="people-filter">
        <Field label={texts.search}>
          <TextInput
            label={texts.search}
            placeholder={texts.searchHelp}
            value={search}
            onChange={(typed) => filter.set({ search: typed, group })}
          />
        </Field>
        <Field label={texts.show}>
          <Picker
            label={texts.show}
            choices={groups}
            value={group}
            onChange={(code) => filter.set({ search, group: code as Group })}
          />
        </Field>
        <p className="muted" role="status">
          {texts.count(found.length)}
        </p>
      </div>
      {found.length > 0 && <Rows key={group} people={found} month={month} />}
      {search.trim() && matching.length > found.length && (
        <div className="row">
          <Button design="Transparent" onClick={() => filter.set({ search, group: 'all' })}>
            {texts.elsewhere(matching.length - found.length)}
          </Button>
        </div>
      )}
    </>
  );
}

function Rows({ people, month }: { people: Summary[]; month: string }): ReactNode {
  const [pages, setPages] = useState(1);
  const { by, descending } = useStore(ordering);
  const [needed, size] = by ? [people, MOST_AT_ONCE] : [people.slice(0, pages * PAGE), PAGE];
  const parts = Array.from({ length: Math.ceil(needed.length / size) }, (_, part) =>
    needed.slice(part * size, (part + 1) * size).map(({ userId }) => userId),
  );
  const answers = useQueries({
    queries: (JSON.parse(useSettled(JSON.stringify(parts))) as string[][]).map(standingsQuery),
  });
  const standings = new Map(answers.flatMap(({ data = [] }) => data.map((each) => [each.userId, each] as const)));
  const rank = ({ userId }: Summary): number => (by ? (standings.get(userId)?.[by] ?? 0) * (descending ? -1 : 1) : 0);
  const shown = [...people].sort((one, other) => rank(one) - rank(other)).slice(0, pages * PAGE);
  return (
    <>
      <ErrorStrip error={answers.find(({ error }) => error)?.error ?? null} />
      <table className="table people-table">
        <thead>
          <tr>
            <SortingTitle>{texts.name}</SortingTitle>
            <th className="roomy">{texts.hours}</th>
            <th className="roomy">{texts.approver}</th>
            <SortingTitle figure="balanceMinutes">{t.common.balance}</SortingTitle>
            <SortingTitle figure="remainingDays">{texts.vacationLeft}</SortingTitle>
            <th>{month}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((person) => (
            <Row key={person.userId} person={person} standing={standings.get(person.userId)} />
          ))}
        </tbody>
      </table>
      {people.length > shown.length && <Button onClick={() => setPages(pages + 1)}>{texts.showMore}</Button>}
    </>
  );
}

/** A figure sorts the highest first, and then the lowest. Without one, the list is by name. */
function SortingTitle({ figure, children }: { figure?: Figure; children: string }): ReactNode {
  const { by, descending } = useStore(ordering);
  const direction = by !== figure ? undefined : descending ? 'descending' : 'ascending';
  return (
    <th className={figure && 'figure'} aria-sort={direction}>
      <button
        type="button"
        className="sorting"
        onClick={() => ordering.set({ by: figure, descending: figure && direction !== 'descending' })}
      >
        {children}
      </button>
    </th>
  );
}

function Row({ person, standing }: { person: Summary; standing?: Standing }): ReactNode {
  const facts = [person.personnelNumber, stateText(person), !person.active && texts.deactivated];
  return (
    <tr>
      <th scope="row">
        <a href={hrAddress('people', person.userId)}>{person.name}</a>
        <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
      </th>
      <td className="roomy">{hoursOfWork(person)}</td>
      <td className="roomy">{person.approverName}</td>
      <td className="figure">{standing && <Difference minutes={standing.balanceMinutes} />}</td>
      <td className="figure">{standing && number(standing.remainingDays)}</td>
      <td>{person.monthStatus && <MonthBadge status={person.monthStatus} />}</td>
    </tr>
  );
}
