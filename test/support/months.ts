import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import { timesheetContent } from '../../srv/payroll/timesheet/timesheet-content';
import { monthPeriod } from '../../srv/shared/dates';
import type { Client } from './client';
import { records } from './import-export';

export const inMonth = (employee: Client, month: string) => ({
  year: Number(month.slice(0, 4)),
  month: Number(month.slice(5)),
  userId: employee.id,
});

/** Fills the month's free dates with plans, which submitting confirms. */
export async function submit(employee: Client, month: string) {
  await employee.call('generateMonthlyTimeEntries', inMonth(employee, month));
  await employee.call('submitMonth', inMonth(employee, month));
}

export async function close(employee: Client, approver: Client, month: string) {
  await submit(employee, month);
  await approver.call('approveMonth', inMonth(employee, month));
}

export const statusOf = async (employee: Client, month: string) =>
  (await employee.read(`MonthClosings?$filter=month eq '${month}' and user_ID eq '${employee.id}'`))[0]?.status;

export async function payrollRow(employee: Client, month: string) {
  const query = inMonth(employee, month);
  return (await records(employee, `payroll.csv?year=${query.year}&month=${query.month}&userId=${employee.id}`))[0]!;
}

/** Every text on the PDF but the time of printing. */
export async function sheetOf(employee: Client, month: string, language: 'en' | 'de' = 'en') {
  const sheet = await cds.tx({ user: new cds.User(employee.id) }, () =>
    container.getService('timesheets').of(undefined, month),
  );
  return { ...timesheetContent(sheet as any, language), printed: undefined };
}

/** All that is shown of a month, wherever. */
export async function shownOf(employee: Client, month: string) {
  const { from, to } = monthPeriod(month);
  const range = `(fromDate=${from},toDate=${to})`;
  return {
    balance: await employee.call('getMonthlyBalance', inMonth(employee, month)),
    payroll: await payrollRow(employee, month),
    sheet: await sheetOf(employee, month),
    findings: await employee.read(`getFindings${range}`),
    calendar: await employee.read(`getCalendar${range}`),
  };
}

/** `opening adjustment balance closing` */
export async function standing(employee: Client, month: string) {
  const line = await employee.call('getMonthlyBalance', inMonth(employee, month));
  return [line.openingMinutes, line.adjustmentMinutes, line.balanceMinutes, line.closingMinutes].join(' ');
}

export const totalMinutes = async (employee: Client) => Math.round((await employee.call('getCurrentBalance')) * 60);
