import { useQuery } from '@tanstack/react-query';
import noneIcon from '@ui5/webcomponents-icons/dist/bar-chart.js';
import { useState, type ReactNode } from 'react';
import { nameIn, useLists } from '../api/lists';
import { useMe } from '../api/me';
import { list, quoted } from '../api/odata';
import { addMonths, monthOf, monthPeriod, weekPeriod, yearOf, yearPeriod } from '../lib/dates';
import type { IsoDate, Period } from '../lib/dates';
import { duration, sum } from '../lib/times';
import { Empty } from '../parts/Empty';
import { Loaded } from '../parts/Loaded';
import { Card } from '../parts/Page';
import { Picker } from '../parts/Picker';
import { t } from '../texts';

interface Share {
  project_ID: string | null;
  total: number;
}

const PERIODS = {
  week: weekPeriod,
  month: (today) => monthPeriod(monthOf(today)),
  lastMonth: (today) => monthPeriod(addMonths(monthOf(today), -1)),
  year: (today) => yearPeriod(yearOf(today)),
  twelveMonths: (today) => ({ from: `${addMonths(monthOf(today), -11)}-01`, to: today }),
} satisfies Record<string, (today: IsoDate) => Period>;
type PeriodName = keyof typeof PERIODS;

export function ProjectChart(): ReactNode {
  const { ID, today } = useMe();
  const [name, setName] = useState<PeriodName>('month');
  const { from, to } = PERIODS[name](today);
  const own = `user_ID eq ${quoted(ID)} and workDate ge ${from} and workDate le ${to}`;
  const $apply = `filter(${own})/groupby((project_ID),aggregate(minutes with sum as total))`;
  const query = useQuery({ queryKey: ['projects', from, to], queryFn: () => list<Share>('ProjectHours', { $apply }) });
  const choices = (Object.keys(PERIODS) as PeriodName[]).map((code) => ({ code, name: t.charts.periods[code] }));
  const picker = (
    <Picker label={t.charts.period} choices={choices} value={name} onChange={(code) => setName(code as PeriodName)} />
  );
  return (
    <Card title={t.charts.projects} actions={picker}>
      <Loaded query={query}>
        {(shares) => (shares.length > 0 ? <Bars shares={shares} /> : <Empty icon={noneIcon} title={t.charts.noWork} />)}
      </Loaded>
    </Card>
  );
}

function Bars({ shares }: { shares: Share[] }): ReactNode {
  const { projects } = useLists();
  const all = sum(shares, ({ total }) => total);
  return (
    <ul className="shares">
      {shares
        .toSorted((a, b) => b.total - a.total)
        .map(({ project_ID, total }, index) => (
          <li key={project_ID ?? ''}>
            <span>{nameIn(projects, project_ID) || t.common.noProject}</span>
            <span>
              <strong>{duration(total)}</strong> <span className="muted">· {Math.round((total / all) * 100)} %</span>
            </span>
            <span className="share">
              <span
                style={{
                  width: `${(total / all) * 100}%`,
                  background: `var(--sapChart_OrderedColor_${(index % 11) + 1})`,
                }}
              />
            </span>
          </li>
        ))}
    </ul>
  );
}
