import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { PersonAccess } from '../../account/PersonAccess';
import { useSickDays } from '../../api/accounts';
import { useMe } from '../../api/me';
import { VacationAccount } from '../../leave/VacationAccount';
import { addMonths, monthOf, yearOf } from '../../lib/dates';
import { monthName, number } from '../../lib/format';
import { Difference, Figures } from '../../parts/Figures';
import { Loaded } from '../../parts/Loaded';
import { Card, Stepper } from '../../parts/Page';
import { t } from '../../texts';
import { PersonData } from '../privacy/PersonData';
import { standingsQuery, type Person } from './api';
import { MonthBadge } from './MonthBadge';
import { PersonalData } from './PersonalData';
import { texts } from './texts';
import { fullDate } from './wording';

export function Overview({ person }: { person: Person }): ReactNode {
  const { today } = useMe();
  const opensOn = person.trackingFrom ?? person.contracts[0]?.validFrom ?? today;
  const current = yearOf(opensOn > today ? opensOn : today);
  const [year, setYear] = useState(current);
  const sickDays = useSickDays(year, person.ID).data;
  const { monthStatus } = person.summary;
  const lastMonth = monthName(addMonths(monthOf(today), -1));
  return (
    <div className="columns person-overview">
      <div className="stack">
        <Card
          title={texts.accounts}
          actions={<Stepper present={t.year.present} onStep={(step) => setYear(step === 0 ? current : year + step)} />}
        >
          <Loaded query={useQuery(standingsQuery([person.ID]))}>
            {([standing]) => (
              <Figures
                large
                items={[
                  [
                    opensOn > today ? texts.opening : texts.figures.balanceMinutes,
                    <Difference minutes={standing?.balanceMinutes} />,
                  ],
                  [texts.sickDays(year), sickDays !== undefined && number(sickDays)],
                  [lastMonth, monthStatus !== null && <MonthBadge status={monthStatus} />],
                ]}
              />
            )}
          </Loaded>
          {person.trackingFrom && <p className="muted">{texts.countedFrom(fullDate(person.trackingFrom))}</p>}
        </Card>
        <VacationAccount year={year} userId={person.ID} />
        <PersonAccess userId={person.ID} />
      </div>
      <div className="stack">
        <PersonalData person={person} />
        <PersonData userId={person.ID} />
      </div>
    </div>
  );
}
