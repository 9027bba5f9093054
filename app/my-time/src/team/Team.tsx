import teamIcon from '@ui5/webcomponents-icons/dist/group.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useMe } from '../api/me';
import { addMonths, monthOf } from '../lib/dates';
import { monthAndYear } from '../lib/format';
import { Empty } from '../parts/Empty';
import { Loaded } from '../parts/Loaded';
import { Card, Page, Stepper } from '../parts/Page';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';
import { useTeam, useTeamDates, type Member, type Presence } from './api';
import { CalendarLink } from './CalendarLink';
import { Members, TONES } from './Members';
import { texts } from './texts';
import { Timeline } from './Timeline';

const PAGE = 30;
const SEARCH_FROM = 10;

export default function Team(): ReactNode {
  const { isEmployee } = useMe();
  const query = useTeam();
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const matches = ({ userName }: Member): boolean => words.every((word) => userName.toLowerCase().includes(word));
  const finder = (query.data?.length ?? 0) >= SEARCH_FROM && (
    <TextInput label={texts.search} placeholder={texts.search} value={search} onChange={setSearch} />
  );
  return (
    <Page title={t.screens.team} actions={finder}>
      <Loaded query={query}>
        {(members) =>
          members.some(matches) ? (
            <Overview members={members.filter(matches)} />
          ) : (
            <div className="card">
              <Empty icon={teamIcon} title={members.length > 0 ? texts.noneFound : texts.nobody} />
            </div>
          )
        }
      </Loaded>
      {isEmployee && <CalendarLink />}
    </Page>
  );
}

function Overview({ members }: { members: Member[] }): ReactNode {
  const [most, setMost] = useState(PAGE);
  const shown = members.slice(0, most);
  const more = members.length > most && (
    <div className="row">
      <Button onClick={() => setMost(most + 3 * PAGE)}>{texts.showMore(members.length - most)}</Button>
    </div>
  );
  return (
    <>
      <Now members={members} />
      <Calendar members={shown}>{more}</Calendar>
      <Card title={texts.people}>
        <Members members={shown} />
        {more}
        <p className="muted small">{texts.scope}</p>
      </Card>
    </>
  );
}

function Now({ members }: { members: Member[] }): ReactNode {
  const groups = (Object.keys(TONES) as Presence[]).map(
    (each) => [each, members.filter(({ presence }) => presence === each).map(({ userName }) => userName)] as const,
  );
  return (
    <Card title={texts.now}>
      <dl className="presence">
        {groups.map(
          ([presence, names]) =>
            names.length > 0 && (
              <div key={presence} className={`tone-${TONES[presence]}`}>
                <dt>
                  {texts.presence[presence]} <strong>{names.length}</strong>
                </dt>
                <dd>{[...names.slice(0, PAGE), ...(names.length > PAGE ? ['…'] : [])].join(', ')}</dd>
              </div>
            ),
        )}
      </dl>
    </Card>
  );
}

function Calendar({ members, children }: { members: Member[]; children: ReactNode }): ReactNode {
  const { today } = useMe();
  const [month, setMonth] = useState(monthOf(today));
  const step = (months: number): void => setMonth(months === 0 ? monthOf(today) : addMonths(month, months));
  return (
    <Card title={monthAndYear(month)} actions={<Stepper present={t.month.present} onStep={step} />}>
      <Loaded query={useTeamDates(month)}>
        {(dates) => <Timeline month={month} people={members} dates={dates} />}
      </Loaded>
      {children}
    </Card>
  );
}
