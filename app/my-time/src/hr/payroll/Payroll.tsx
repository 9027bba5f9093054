import personIcon from '@ui5/webcomponents-icons/dist/group.js';
import type { ReactNode } from 'react';
import { useMe } from '../../api/me';
import { addMonths, isDate, monthOf, type IsoMonth } from '../../lib/dates';
import { monthAndYear } from '../../lib/format';
import { Empty } from '../../parts/Empty';
import { Loaded } from '../../parts/Loaded';
import { Page, Stepper } from '../../parts/Page';
import { go } from '../../shell/route';
import { hrAddress, type HrPageProps } from '../route';
import { EarlierRuns } from './EarlierRuns';
import { Handover } from './Handover';
import { Months } from './Months';
import './payroll.css';
import { useRuns } from './runs';
import { useStatus } from './status';
import { texts } from './texts';

/** `#/hr/payroll/2026-05`. Without a month it is the last one, which is the one that is usually due. */
export default function Payroll({ path: [given = ''] }: HrPageProps): ReactNode {
  const last = addMonths(monthOf(useMe().today), -1);
  const month = isDate(`${given}-01`) ? given : last;
  const onStep = (step: number): void => go(hrAddress('payroll', step === 0 ? last : addMonths(month, step)));
  return (
    <Page title={texts.title(monthAndYear(month))} actions={<Stepper present={texts.lastMonth} onStep={onStep} />}>
      <Round key={month} month={month} />
    </Page>
  );
}

function Round({ month }: { month: IsoMonth }): ReactNode {
  const status = useStatus(month);
  return (
    <Loaded query={useRuns()}>
      {(runs) => {
        const latest = runs.find((run) => run.month === month);
        return (
          <>
            <Loaded query={status}>
              {(rows) =>
                rows.length === 0 && !latest ? (
                  <div className="card">
                    <Empty icon={personIcon} title={texts.nobody} />
                  </div>
                ) : (
                  <>
                    <Handover month={month} rows={rows} latest={latest} />
                    <Months month={month} rows={rows} />
                  </>
                )
              }
            </Loaded>
            <EarlierRuns month={month} runs={runs} shownAbove={latest} />
          </>
        );
      }}
    </Loaded>
  );
}
