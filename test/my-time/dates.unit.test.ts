import { balanceSeries } from '../../app/my-time/src/charts/balance-series';
import { addMonths, isDate, monthPeriod, parseDate, weekNumber, weekPeriod } from '../../app/my-time/src/lib/dates';

test.each([
  ['2026-01-01', 1],
  ['2026-06-15', 25],
  ['2027-01-03', 53],
  ['2027-01-04', 1],
  ['2024-12-30', 1],
])('%s is in week %i', (date, week) => expect(weekNumber(date)).toBe(week));

test('periods cross the ends of years, leap days and changes of the clocks', () => {
  expect(weekPeriod('2026-03-29')).toEqual({ from: '2026-03-23', to: '2026-03-29' });
  expect(weekPeriod('2027-01-01')).toEqual({ from: '2026-12-28', to: '2027-01-03' });
  expect(monthPeriod('2028-02')).toEqual({ from: '2028-02-01', to: '2028-02-29' });
  expect(addMonths('2026-01', -13)).toBe('2024-12');
});

test('only dates that exist are dates', () => {
  expect(['2028-02-29', '2026-02-30', '2026-13-01', '2026-6-1', '', 'soon'].filter(isDate)).toEqual(['2028-02-29']);
});

test.each([
  ['030826', '2026-06-17', '2026-08-03'],
  ['03082026', '2026-06-17', '2026-08-03'],
  ['3.8.', '2026-06-17', '2026-08-03'],
  ['3/8/26', '2026-06-17', '2026-08-03'],
  ['2026-08-03', '2026-06-17', '2026-08-03'],
  ['3.8.85', '2026-06-17', '1985-08-03'],
  ['4.1.', '2026-12-20', '2027-01-04'],
  ['28.12.', '2027-01-04', '2026-12-28'],
  ['31.4.', '2026-06-17', undefined],
  ['30826', '2026-06-17', undefined],
])('%j, typed on %s, is %s', (text, today, date) => expect(parseDate(text, today)).toBe(date));

test('the balance chart follows the closing balances, also over months without figures', () => {
  const months = [
    { month: '2024-03', balanceMinutes: 100, adjustmentMinutes: 0, closingMinutes: 100 },
    { month: '2026-05', balanceMinutes: -130, adjustmentMinutes: 10, closingMinutes: -20 },
  ];
  const points = balanceSeries(months, '2026-06');
  expect(points).toHaveLength(12);
  expect([points[0], ...points.slice(-2)]).toEqual([
    { month: '2025-07', change: 0, adjustment: 0, total: 100 },
    { month: '2026-05', change: -130, adjustment: 10, total: -20 },
    { month: '2026-06', change: 0, adjustment: 0, total: -20 },
  ]);
});
