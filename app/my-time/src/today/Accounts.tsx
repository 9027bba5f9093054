import type { ReactNode } from 'react';
import { useFlextime, useSickDays, useVacation } from '../api/accounts';
import { useMe } from '../api/me';
import { yearOf } from '../lib/dates';
import { number } from '../lib/format';
import { Difference } from '../parts/Figures';
import { t } from '../texts';

interface Props {
  href: string;
  title: string;
  value: ReactNode;
  unit: string;
  error: Error | null;
}

function Account({ href, title, value, unit, error }: Props): ReactNode {
  return (
    <a className="card account" href={href}>
      <span>{title}</span>
      <strong>{value ?? '–'}</strong>
      <span className={error ? 'negative' : 'muted'}>{error ? t.errors.notLoaded : unit}</span>
    </a>
  );
}

export function Accounts(): ReactNode {
  const year = yearOf(useMe().today);
  const [flextime, vacation, sick] = [useFlextime(), useVacation(year), useSickDays(year)];
  return (
    <div className="accounts">
      <Account
        href="#/flextime"
        title={t.common.flextime}
        value={<Difference minutes={flextime.data?.minutes} />}
        unit={flextime.data?.openMinutes ? t.today.withoutToday : t.today.hours}
        error={flextime.error}
      />
      <Account
        href="#/leave"
        title={t.today.vacation}
        value={vacation.data && number(vacation.data.remainingDays)}
        unit={vacation.data ? t.today.daysLeft(number(vacation.data.totalDays)) : ''}
        error={vacation.error}
      />
      <Account
        href={`#/year/${year}`}
        title={t.today.sick}
        value={sick.data === undefined ? undefined : number(sick.data)}
        unit={t.today.inYear(year)}
        error={sick.error}
      />
    </div>
  );
}
