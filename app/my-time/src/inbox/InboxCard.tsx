import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import { kindOf, type Kind } from '../api/kinds';
import { nameIn, useLists } from '../api/lists';
import type { InboxItem } from '../api/types';
import type { IsoMonth } from '../lib/dates';
import { dateRange, monthAndYear, number } from '../lib/format';
import { duration } from '../lib/times';
import { Confirm } from '../parts/Confirm';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Difference, Figures } from '../parts/Figures';
import { Findings } from '../parts/Findings';
import { WithdrawalHint } from '../parts/WithdrawalHint';
import { t } from '../texts';
import { decide } from './decisions';
import { MonthDays } from './MonthDays';
import { Overlaps } from './Overlaps';

interface Props {
  item: InboxItem;
  /** The person's submitted months that the item touches. */
  submitted: IsoMonth[];
  selected: boolean;
  busy: boolean;
  error: Error | null;
  onSelect: (selected: boolean) => void;
  onApprove: () => void;
}

function figuresOf(kinds: Kind[], item: InboxItem): [string, ReactNode][] {
  if (item.kind === 'absence') {
    const left = kindOf(kinds, item.entryType_code).costsVacation ? item.remainingVacationDays : null;
    return [
      [t.leave.cost, number(item.days)],
      [t.inbox.vacationLeft, left !== null && number(left)],
    ];
  }
  return [
    [t.common.target, item.targetMinutes > 0 && duration(item.targetMinutes)],
    [t.common.worked, duration(item.workedMinutes)],
    [t.common.credited, item.creditedMinutes !== 0 && duration(item.creditedMinutes)],
    [t.month.planned, item.plannedMinutes !== 0 && duration(item.plannedMinutes)],
    [t.inbox.corrections, item.correctionMinutes !== 0 && <Difference minutes={item.correctionMinutes} />],
    [t.common.balance, <Difference minutes={item.balanceMinutes} />],
  ];
}

export function InboxCard({ item, submitted, selected, busy, error, onSelect, onApprove }: Props): ReactNode {
  const { types } = useLists();
  const subject =
    item.kind === 'month'
      ? monthAndYear(item.month)
      : `${nameIn(types, item.entryType_code)}, ${dateRange(item.fromDate, item.toDate)}`;
  const title = `${item.userName}: ${subject}`;
  return (
    <section className="card stack" aria-label={title}>
      <div className="waiting">
        <div className="waiting-title">
          <CheckBox accessibleName={title} checked={selected} onChange={({ target }) => onSelect(target.checked)} />
          <div>
            <h2>{item.userName}</h2>
            <p>{subject}</p>
          </div>
        </div>
        <Figures
          items={[...figuresOf(types, item), [t.common.flextime, <Difference minutes={item.totalBalanceMinutes} />]]}
        />
        <div className="row">
          <Button design="Positive" disabled={busy} onClick={onApprove}>
            {t.inbox.approve}
          </Button>
          <Confirm
            withReason
            label={t.inbox.reject}
            question={title}
            success={t.status.rejected}
            button={{ design: 'Negative' }}
            work={(reason) => decide('reject', item, reason)}
          />
        </div>
      </div>
      {item.kind === 'absence' && item.note && <blockquote>{item.note}</blockquote>}
      {item.kind === 'absence' && <Overlaps requestId={item.request_ID} />}
      {item.kind === 'absence' && <WithdrawalHint months={submitted} />}
      <Findings findings={item.findings} />
      <ErrorStrip error={error} />
      {item.kind === 'month' && <MonthDays userId={item.user_ID} period={{ from: item.fromDate, to: item.toDate }} />}
    </section>
  );
}
