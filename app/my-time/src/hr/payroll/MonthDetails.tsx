import { useMutation } from '@tanstack/react-query';
import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { useDays } from '../../api/days';
import { act } from '../../api/odata';
import { address, download } from '../../import-export/transfer';
import { MonthDays } from '../../inbox/MonthDays';
import { monthPeriod, yearAndMonth, type IsoMonth } from '../../lib/dates';
import { monthAndYear, number } from '../../lib/format';
import { duration } from '../../lib/times';
import { Confirm } from '../../parts/Confirm';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Difference, Figures } from '../../parts/Figures';
import { Findings } from '../../parts/Findings';
import { t } from '../../texts';
import { Remedies } from './Remedies';
import { isClosed, isSubmitted, PREMIUMS, type Status } from './status';
import { STEP_NAMES, STEPS, type Step } from './steps';
import { texts } from './texts';

interface Props {
  month: IsoMonth;
  row: Status;
  onStep: (step: Step) => void;
}

function figuresOf(row: Status): [string, ReactNode][] {
  const time = (minutes: number | null): string | false => Boolean(minutes) && duration(Math.abs(minutes ?? 0));
  return [
    [t.month.statement.closing, <Difference minutes={row.closingMinutes} />],
    [t.common.credited, time(row.creditedMinutes)],
    [texts.figures.planned, time(row.plannedMinutes)],
    [t.month.statement.payout, time(row.payoutMinutes)],
    [texts.figures.vacationDays, number(row.vacationDays)],
    [texts.figures.sickDays, number(row.sickDays)],
    ...PREMIUMS.map((field): [string, ReactNode] => [texts.figures[field], time(row[field])]),
  ];
}

export function MonthDetails({ month, row, onStep }: Props): ReactNode {
  const period = monthPeriod(month);
  const ofMonth = { ...yearAndMonth(month), userId: row.user_ID };
  const days = useDays(period, row.user_ID).data ?? [];
  const sheet = useMutation({ mutationFn: () => download(address('export/timesheet.pdf', ofMonth)) });
  const subject = [monthAndYear(month), row.userName] as const;
  return (
    <div className="stack payroll-indented payroll-details">
      <Remedies month={month} row={row} />
      <Figures items={figuresOf(row)} />
      <Findings findings={days.flatMap(({ findings }) => findings)} />
      <MonthDays userId={row.user_ID} period={period} />
      <div className="row">
        {STEP_NAMES.filter((step) => STEPS[step].concerns(row)).map((step) => (
          <Button key={step} onClick={() => onStep(step)}>
            {texts.steps[step].label}
          </Button>
        ))}
        {isSubmitted(row) && (
          <Confirm
            withReason
            label={t.inbox.reject}
            question={texts.rejectQuestion(...subject)}
            success={t.status.rejected}
            work={(reason) => act('rejectMonth', { ...ofMonth, reason })}
          />
        )}
        {isClosed(row) && (
          <Confirm
            withReason
            label={texts.reopen}
            question={texts.reopenQuestion(...subject, row.handover !== 'none')}
            success={t.status.reopened}
            work={(reason) => act('reopenMonth', { ...ofMonth, reason })}
          />
        )}
        <Button design="Transparent" icon={downloadIcon} loading={sheet.isPending} onClick={() => sheet.mutate()}>
          {t.files.timesheet}
        </Button>
      </div>
      <ErrorStrip error={sheet.error} />
    </div>
  );
}
