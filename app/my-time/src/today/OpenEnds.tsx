import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { useClosings, useMonthlyBalances } from '../api/accounts';
import { useMe } from '../api/me';
import type { MonthClosing, MonthlyBalance } from '../api/types';
import { monthOf } from '../lib/dates';
import { monthAndYear } from '../lib/format';
import { t } from '../texts';

const MOST = 3;

function openEnd(balance: MonthlyBalance, closing: MonthClosing | undefined, isOver: boolean): string | undefined {
  if (closing?.status === 'rejected') return t.today.returned(closing.reason ?? '');
  if (closing?.status === 'approved' || closing?.status === 'submitted') return undefined;
  if (balance.missingDays > 0) return t.today.missingDays(balance.missingDays);
  return isOver && balance.targetMinutes > 0 ? t.today.readyToSubmit : undefined;
}

/** The latest months that wait for the person. */
export function OpenEnds(): ReactNode {
  const current = monthOf(useMe().today);
  const [balances, closings] = [useMonthlyBalances().data, useClosings().data];
  if (!balances || !closings) return null;
  return balances
    .map((balance) => {
      const closing = closings.find(({ month }) => month === balance.month);
      const urgent = balance.missingDays > 0 || closing?.status === 'rejected';
      return { month: balance.month, urgent, text: openEnd(balance, closing, balance.month < current) };
    })
    .filter(({ text }) => text)
    .slice(-MOST)
    .map(({ month, urgent, text }) => (
      <MessageStrip key={month} design={urgent ? 'Critical' : 'Information'} hideCloseButton>
        <a className="inline" href={`#/month/${month}`}>
          {monthAndYear(month)}
        </a>
        : {text}
      </MessageStrip>
    ));
}
