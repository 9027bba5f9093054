import sickIcon from '@ui5/webcomponents-icons/dist/stethoscope.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useDays } from '../api/days';
import { SICK } from '../api/kinds';
import type { Choice } from '../api/lists';
import { useMe } from '../api/me';
import { usePeople } from '../api/people';
import { Legend, MonthGrid } from '../calendar/MonthGrid';
import { addMonths, isDate, monthOf, monthPeriod, yearOf, type IsoDate, type Period } from '../lib/dates';
import { monthAndYear } from '../lib/format';
import { Loaded } from '../parts/Loaded';
import { Card, Page, Stepper } from '../parts/Page';
import { Picker } from '../parts/Picker';
import { CalendarLink } from '../team/CalendarLink';
import { t } from '../texts';
import { isComplete } from './PeriodFields';
import { RequestForm } from './RequestForm';
import { Requests } from './Requests';
import { SickDialog } from './SickDialog';
import { Team } from './Team';
import { VacationAccount } from './VacationAccount';
import './leave.css';

const NOTHING = { from: '', to: '' };

/** One's own leave, or that of somebody whom one decides for. An admin may have none of their own. */
export default function Leave(): ReactNode {
  const { ID, name, isEmployee, isApprover, isAdmin } = useMe();
  const query = usePeople(isApprover || isAdmin);
  const people = query.data ?? [];
  const [chosen, setChosen] = useState(ID);
  const person = people.find(({ code }) => code === chosen) ?? (isEmployee ? { code: ID, name } : people[0]);
  if (!person) return <Loaded query={query}>{() => <p className="card">{t.shell.noProfileHelp}</p>}</Loaded>;
  const chooser = people.length > 1 && (
    <span className="person">
      {' '}
      <Picker label={t.common.person} choices={people} value={person.code} onChange={setChosen} />
    </span>
  );
  return <LeaveOf person={person} chooser={chooser} />;
}

function LeaveOf({ person, chooser }: { person: Choice; chooser: ReactNode }): ReactNode {
  const { ID, today, isAdmin } = useMe();
  const [userId, isOwn] = [person.code, person.code === ID];
  const [month, setMonth] = useState(monthOf(today));
  const [period, setPeriod] = useState<Period>(NOTHING);
  const [awaitsEnd, setAwaitsEnd] = useState(false);
  const [reporting, setReporting] = useState(false);
  const days = useDays(monthPeriod(month), userId);

  const pick = (date: IsoDate): void => {
    const isEnd = awaitsEnd && date >= period.from;
    setPeriod({ from: isEnd ? period.from : date, to: date });
    setAwaitsEnd(!isEnd);
  };
  const type = (typed: Period): void => {
    setPeriod(typed);
    setAwaitsEnd(false);
    if (typed.from !== period.from && isDate(typed.from)) setMonth(monthOf(typed.from));
  };
  const step = (months: number): void => setMonth(months === 0 ? monthOf(today) : addMonths(month, months));
  const actions = (
    <>
      {chooser}
      <Button icon={sickIcon} onClick={() => setReporting(true)}>
        {t.leave.reportSick}
      </Button>
    </>
  );
  const sickDays = isComplete(period) ? period : { from: today, to: today };
  return (
    <Page title={t.screens.leave} subtitle={!isOwn && person.name} actions={actions}>
      {reporting && (
        <SickDialog
          label={t.leave.reportSick}
          about={isOwn ? undefined : person.name}
          preset={{ userId, entryType_code: SICK, period: sickDays, dayFraction: 1, certified: false }}
          onClose={() => {
            setReporting(false);
            type(NOTHING);
          }}
        />
      )}
      <VacationAccount year={yearOf(month)} userId={userId} />
      <div className="columns">
        <Card title={monthAndYear(month)} actions={<Stepper present={t.month.present} onStep={step} />}>
          <p className="muted">{awaitsEnd ? t.leave.pickEnd : t.leave.pickStart}</p>
          <Loaded query={days}>
            {(loaded) => (
              <>
                <MonthGrid days={loaded} picked={period.from ? period : undefined} onPick={pick} />
                <Legend days={loaded} />
              </>
            )}
          </Loaded>
        </Card>
        {isOwn || isAdmin ? (
          <RequestForm key={userId} userId={userId} period={period} onPeriod={type} />
        ) : (
          <Card title={t.leave.newRequest}>
            <p className="muted">{t.leave.asksThemselves(person.name)}</p>
          </Card>
        )}
      </div>
      <Requests key={userId} person={person} />
      {isOwn && <Team month={month} days={days.data ?? []} />}
      {isOwn && <CalendarLink />}
    </Page>
  );
}
