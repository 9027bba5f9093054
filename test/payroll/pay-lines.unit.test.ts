import { assertSound, faultyLine } from '../../srv/payroll/files/rows';
import { wageSums, type KeyedLine } from '../../srv/payroll/rules/pay-lines';
import type { Handover } from '../../srv/payroll/rules/run';

const VACATION: KeyedLine = {
  code: 'V',
  date: '2026-04-07',
  minutes: 480,
  days: 1,
  isPaid: true,
  wageType: 1600,
  absenceKey: 'U',
};

test.each<[string, Partial<KeyedLine>[]]>([
  ['a date of another month', [{ date: '2026-05-07' }]],
  ['more than a day', [{}, { days: 0.5 }]],
  ['more than 24 hours', [{ minutes: 1441 }]],
  ['a third of a day', [{ days: 0.33 }]],
  ['negative hours', [{ minutes: -1 }]],
  ['hours on a free day', [{ days: 0 }]],
  ['a wage type for unpaid time', [{ isPaid: false }]],
  ['a key with a delimiter', [{ absenceKey: 'U;' }]],
  ['a key without a date', [{ date: null }]],
  ['hours that are no number', [{ minutes: NaN }]],
])('a row with %s is not written', (_, changes) => {
  const lines = changes.map((change) => ({ ...VACATION, ...change }));
  expect(faultyLine([VACATION], '2026-04')).toBeUndefined();
  expect(faultyLine(lines, '2026-04')).toBe(lines[0]);
  expect(() => assertSound({ personnelNumber: '1', lines, former: [] } as unknown as Handover, '2026-04')).toThrow(
    'faulty',
  );
});

test('hours are rounded once, and the runs of a month add up to its total', () => {
  const of = (count: number) => Array.from({ length: count }, () => ({ ...VACATION, minutes: 20 }));
  expect([1, 2, 3].map((count) => wageSums(of(count), of(count - 1)))).toEqual([
    [{ wageType: 1600, total: 33, difference: 33 }],
    [{ wageType: 1600, total: 67, difference: 34 }],
    [{ wageType: 1600, total: 100, difference: 33 }],
  ]);
});
