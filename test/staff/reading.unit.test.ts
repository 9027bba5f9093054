import { CodeList } from '../../srv/company/rules/code-list';
import { layoutOf, TITLES } from '../../srv/staff/rules/columns';
import { ListDates } from '../../srv/staff/rules/list-dates';
import { identityIn, personIn } from '../../srv/staff/rules/listed-person';
import { Roster } from '../../srv/staff/rules/roster';
import { ListRow } from '../../srv/staff/rules/staff-file';
import { readWeekdays } from '../../srv/staff/rules/weekdays';
import type { Cell } from '../../srv/formats/table';
import type { DomainError } from '../../srv/shared/errors';

const REGIONS = new CodeList([
  { code: 'NW', en: 'North Rhine-Westphalia', de: 'Nordrhein-Westfalen' },
  { code: 'BW', en: 'Baden-Württemberg', de: 'Baden-Württemberg' },
]);
const rowOf = (cells: Record<string, Cell>) =>
  new ListRow(layoutOf({ line: 1, cells: Object.keys(cells) }), { line: 2, cells: Object.values(cells) });
function read(cells: Record<string, Cell>) {
  const row = rowOf(cells);
  return personIn(row, new ListDates([row], '2026-06-15'), REGIONS);
}
function orFault(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    return (error as DomainError).key;
  }
}

test('no title has two meanings', () => {
  for (const [field, lists] of Object.entries(TITLES)) {
    for (const title of lists.flatMap((list) => list.split(', ')))
      expect([title, ...Object.keys(rowOf({ [title]: '' }).layout.columns)]).toEqual([title, field]);
  }
});

test('a title that only begins like a known one is not read', () => {
  const { layout } = rowOf({ 'E-Mail (privat)': '', 'Saldo in Std.': '', Stundenlohn: '', 'Mitarbeiter*in': '' });
  expect([Object.keys(layout.columns), layout.ignored]).toEqual([
    ['balance', 'name'],
    ['E-Mail (privat)', 'Stundenlohn'],
  ]);
});

test.each([
  ['Mo-Fr', [0, 1, 2, 3, 4]],
  ['Mo. – Mi., Fr.', [0, 1, 2, 4]],
  ['Do/Mo und Di', [0, 1, 3]],
  ['Saturday to Monday', [0, 5, 6]],
  ['Mo-Di-Fr', undefined],
  ['Mo-', undefined],
  ['flexibel', undefined],
])('the working days %s', (text, days) => expect(readWeekdays(text)).toEqual(days));

test.each<[Cell, number | string | undefined]>([
  ['12,5', 750],
  ['+12:30', 750],
  ['−0:45', -45],
  ['3,5-', -210],
  ['(3.5)', -210],
  ['-120:30:00', -7230],
  ['7 Std. 20 Min.', 440],
  [{ number: -1.125, from1904: false }, -68],
  ['-1.200,5', -72030],
  ['1,200.5', 72030],
  ['1\u00a0200:30', 72030],
  ['1.200.5', 'STAFF_BAD_HOURS'],
  ['-', undefined],
  ['1.234', 'STAFF_BAD_HOURS'],
  ['#REF!', 'STAFF_BAD_HOURS'],
  ['20000', 'STAFF_OUT_OF_RANGE'],
])('the balance %j', (Saldo, minutes) => expect(orFault(() => read({ Saldo }).opening.minutes)).toBe(minutes));

test('a balance is in minutes if its title says so, and 12,30 is read as a decimal with a warning', () => {
  expect(read({ 'Saldo (Min.)': '-90' }).opening.minutes).toBe(-90);
  expect(read({ Saldo: '12,30' })).toMatchObject({
    opening: { minutes: 738 },
    warnings: [{ key: 'STAFF_DECIMAL_HOURS' }],
  });
});

test.each<[Record<string, Cell>, object | string]>([
  [{ Mo: '8', Di: '8:15', Fr: '6,5' }, { dayMinutes: [480, 495, 0, 0, 390, 0, 0] }],
  [
    { Stunden: '16', Mo: 'x', Di: '', Do: 'X' },
    { weeklyMinutes: 960, weekdays: [0, 3], daysPerWeek: 2 },
  ],
  [
    { Monatsstunden: '0', Arbeitstage: '2 Tage' },
    { monthlyMinutes: 0, daysPerWeek: 2 },
  ],
  [
    { Urlaub: '27,5 Tage', Bundesland: 'BaWü' },
    { annualVacationDays: 27.5, region_code: 'BW' },
  ],
  [{ State: 'Nordrhein Westfalen' }, { region_code: 'NW' }],
  [{ State: 'DE-NW' }, { region_code: 'NW' }],
  [{ State: 'Tirol' }, 'STAFF_UNKNOWN_REGION'],
  [{ Stunden: '40', Mo: '8' }, 'STAFF_DAYS_DO_NOT_ADD_UP'],
  [{ Mo: 'x', Di: '8' }, 'STAFF_TICKS_AND_HOURS'],
  [{ Stunden: '2310' }, 'STAFF_OUT_OF_RANGE'],
  [{ Urlaub: '-1' }, 'STAFF_OUT_OF_RANGE'],
])('the terms %j', (cells, terms) => expect(orFault(() => read(cells).terms)).toEqual(terms));

test('a birth lies in the past, and an open end is none', () => {
  expect(read({ Geburtsdatum: '3.5.64', Eintritt: '29221', Austritt: 'unbefristet' })).toMatchObject({
    dateOfBirth: '1964-05-03',
    start: '1980-01-01',
    end: undefined,
  });
});

test.each<[Record<string, string>, string]>([
  [{ Name: 'Muster, Erika' }, 'Erika Muster'],
  [{ Name: 'Erika Muster, M.A.' }, 'Erika Muster, M.A.'],
  [{ Name: 'Muster', Vorname: 'Erika' }, 'Erika Muster'],
  [{ Name: 'Erika  Muster', Vorname: 'Erika' }, 'Erika Muster'],
])('the name %j', (cells, name) => {
  expect(identityIn(rowOf({ ...cells, Mail: 'E. <Erika@X.de>' }))).toMatchObject({ name, login: 'erika@x.de' });
});

test('a personnel number loses the decimals that a program gave it', () => {
  expect(identityIn(rowOf({ Mail: 'a@x.de', PNr: '12.0' })).personnelNumber).toBe('12');
});

test('a stored person is found by their address too, and a name that two have by neither', () => {
  const roster = new Roster([{ ID: 'P001', name: 'Jo Berg', email: 'Jo@x.de', personnelNumber: null }]);
  expect(roster.add({ login: 'jo@x.de', email: 'jo@x.de' }, 2)).toBe('P001');
  roster.add({ login: 'al@x.de', name: 'Al Berg' }, 3);
  expect(['Berg Jo', 'Herr Al Berg', 'Berg'].map((text) => orFault(() => roster.find(text, 'approver')))).toEqual([
    'P001',
    'al@x.de',
    'STAFF_AMBIGUOUS',
  ]);
});
