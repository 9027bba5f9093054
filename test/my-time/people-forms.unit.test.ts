import type { Contract } from '../../app/my-time/src/hr/people/contract';
import { searchIn } from '../../app/my-time/src/hr/people/search';
import { BLANK_TERMS, formOf, parseDays, termsOf } from '../../app/my-time/src/hr/people/terms-form';

const days = (...minutes: number[]) =>
  Object.fromEntries(
    ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'].map((day, at) => [
      `${day}Minutes`,
      minutes[at] ?? 0,
    ]),
  );
const sent = (fields: object, date = '2026-07-01') => {
  const plain = {
    validFrom: '2026-06-03',
    furtherWeeks: [],
    monthlyMinutes: null,
    annualVacationDays: 30,
    region_code: 'BY',
  };
  return termsOf(formOf({ ...plain, ...fields } as unknown as Contract, date, String)).terms;
};

test('a contract that is not typed over is sent back as it is', () => {
  expect(sent(days(401, 400, 0, 400))).toMatchObject({ weeklyMinutes: 1201, weekdays: [1, 2, 4] });
  expect(sent(days(400, 401, 0, 400))).toMatchObject({ dayMinutes: [400, 401, 0, 400, 0, 0, 0] });
  expect(sent(days(480, 300))).toMatchObject({ dayMinutes: [480, 300, 0, 0, 0, 0, 0] });
  expect(sent({ ...days(), monthlyMinutes: 0, daysPerWeek: 2 })).toMatchObject({ monthlyMinutes: 0, daysPerWeek: 2 });
});

test('a rotation is offered from the week of the new start', () => {
  const rotation = { ...days(60), furtherWeeks: [days(120), days(180)] };
  const mondays = (date: string) => (sent(rotation, date) as { dayMinutes: number[] }).dayMinutes.filter(Boolean);
  expect(['2026-06-07', '2026-06-08', '2026-06-22'].map(mondays)).toEqual([
    [60, 120, 180],
    [120, 180, 60],
    [60, 120, 180],
  ]);
});

test('what is missing or unreadable is named', () => {
  expect(termsOf({ ...BLANK_TERMS, weekly: '38:', weekdays: [], limit: 'x' }).gaps).toEqual([
    'hours',
    'workingDays',
    'limit',
    'vacation',
    'region',
  ]);
});

test('days take a comma or a point, and a sign only where one is allowed', () => {
  expect(['17,5', '17.25', '-2', '1.200', ''].map((text) => parseDays(text))).toEqual([
    17.5,
    17.25,
    undefined,
    undefined,
    undefined,
  ]);
  expect(parseDays('−2', true)).toBe(-2);
});

test('a search needs every word, in any order and however an umlaut is written', () => {
  const find = searchIn(['Jörg Müller', 'Eva Mueller', 'René Groß'], (name) => [name, null]);
  expect(['müller', 'muller', 'Mueller, Joerg', 'rene gross', ' ', 'x'].map((text) => find(text).length)).toEqual([
    2, 1, 1, 1, 3, 0,
  ]);
});
