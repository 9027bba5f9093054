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
const SHOWN = {
  current: ({ state }) => state !== 'left',
  unclosed: ({ monthStatus }) => monthStatus !== null && monthStatus !== 'approved',
  left: ({ state }) => state === 'left',
  all: () => true,
} satisfies Record<string, (person: Summary) => boolean>;
type Group = keyof typeof SHOWN;

/** It outlasts the visit to a person's page. */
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
  const shown = people.slice(0, pages * PAGE);
  const asked = JSON.parse(useSettled(JSON.stringify(shown.map(({ userId }) => userId)))) as string[];
  const answers = useQueries({
    queries: Array.from({ length: Math.ceil(asked.length / PAGE) }, (_, page) =>
      standingsQuery(asked.slice(page * PAGE, (page + 1) * PAGE)),
    ),
  });
  const standings = new Map(answers.flatMap(({ data = [] }) => data.map((each) => [each.userId, each] as const)));
  return (
    <>
      <ErrorStrip error={answers.find(({ error }) => error)?.error ?? null} />
      <table className="table people-table">
        <thead>
          <tr>
            <th>{texts.name}</th>
            <th className="roomy">{texts.hours}</th>
            <th className="roomy">{texts.approver}</th>
            <th className="figure">{t.common.balance}</th>
            <th className="figure">{texts.vacationLeft}</th>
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
