import { readDate, readDateCell } from '../../srv/import/rules/date-text';
import { isHeader, layoutOf } from '../../srv/import/rules/layout';
import { LengthReader } from '../../srv/import/rules/length-reader';
import { Fault, SourceRow } from '../../srv/import/rules/source-row';
import { readTime } from '../../srv/import/rules/time-text';

describe('dates', () => {
  test.each([
    '2025-04-29',
    '2025/4/29',
    '20250429',
    '29.04.2025',
    '29.4.25',
    '29. 4. 2025',
    '29/04/2025',
    '29-04-2025',
    'Di, 29.04.2025',
    '29.04.2025 (Dienstag)',
    '29. April 2025',
    '29-Apr-25',
    'Tuesday, April 29th, 2025',
    '2025-04-29T00:00:00',
    '29.04.2025 00:00',
    '45776',
  ])('%s', (text) => expect(readDate(text).dmy).toBe('2025-04-29'));

  test.each([
    '2025-02-30',
    '13/15/2024',
    '29.04.',
    '25-04-29',
    'Mo, 29.04.2025',
    'soon',
    '2025-04-29T23:00:00Z',
    '8',
    '1.2.3',
  ])('%s is none', (text) => expect([readDate(text).dmy, readDate(text).mdy]).toEqual([undefined, undefined]));

  test('a date that fits both orders has two readings, unless its weekday settles it', () => {
    expect(readDate('03/04/2024')).toMatchObject({ dmy: '2024-04-03', mdy: '2024-03-04' });
    expect(readDate('Mon 03/04/2024')).toMatchObject({ dmy: undefined, mdy: '2024-03-04' });
  });

  test('a number counts from the epoch of its workbook', () => {
    expect(readDateCell({ number: 45776, from1904: false }).dmy).toBe('2025-04-29');
    expect(readDateCell({ number: 44314, from1904: true }).dmy).toBe('2025-04-29');
  });
});

describe('times', () => {
  test.each([
    ['8:00', 480],
    ['08:00:59', 480],
    ['8.30', 510],
    ['8', 480],
    ['8:00 Uhr', 480],
    ['8:05\u202fPM', 1205],
    ['12:10 a.m.', 10],
    ['12:10 PM', 730],
    ['24:00', 1440],
    ['24:01', undefined],
    ['8:60', undefined],
    ['8,5', undefined],
    ['8.5', undefined],
    ['13:00 PM', undefined],
    ['08:00+02:00', undefined],
  ])('%s', (text, minute) => expect(readTime(text)).toBe(minute));

  test.each([
    [0.33333333, 480],
    [17, 1020],
    [8.3, undefined],
  ])('the number %d', (number, minute) => expect(readTime({ number, from1904: false })).toBe(minute));
});

describe('lengths', () => {
  function read(kind: 'break' | 'duration', title: string, values: string[], start = '8:00') {
    const layout = layoutOf({ line: 1, cells: ['Von', title] });
    const rows = values.map((value, index) => new SourceRow(layout, index + 2, index, [start, value]));
    const reader = new LengthReader();
    rows.forEach((row) => reader.see(row));
    return rows.map((row) => reader[kind](row)).map((result) => (result instanceof Fault ? result.key : result));
  }

  test.each([
    ['Pause', ['30', '0:30', '00:30:00', '30 min', '0,5 h', '', '-'], [30, 30, 30, 30, 30, 0, 0]],
    ['Pause', ['0,5', '0,75', '1'], [30, 45, 60]],
    ['Pause', ['30', '1'], [30, 'IMPORT_BREAK_UNCLEAR']],
    ['Pause', ['0,30'], ['IMPORT_BREAK_UNCLEAR']],
    ['Pause', ['-30', 'lang'], ['IMPORT_BAD_BREAK', 'IMPORT_BAD_BREAK']],
    ['Pause (Std.)', ['1', '0,3'], [60, 18]],
    ['Pause in Minuten', ['1', '45,0'], [1, 45]],
  ])('%s: %j', (title, values, minutes) => expect(read('break', title, values)).toEqual(minutes));

  test('beside times with dots, a break with a dot is hours and minutes', () => {
    expect(read('break', 'Pause', ['0.30', '1.00', '0.50'], '8.00')).toEqual([30, 60, 'IMPORT_BREAK_UNCLEAR']);
  });

  test('a duration is in hours unless its title says otherwise', () => {
    expect(read('duration', 'Hours', ['7,5', '0.33', '01:00:59', '1h 15m'])).toEqual([450, 20, 60, 75]);
    expect(read('duration', 'Dauer (Min.)', ['90'])).toEqual([90]);
  });
});

describe('headers', () => {
  const fieldsOf = (...cells: string[]) =>
    Object.entries(layoutOf({ line: 1, cells }).columns)
      .map(([field, column]) => `${column.index} ${field}`)
      .sort();

  test('titles are found in any spelling, and others are ignored', () => {
    expect(fieldsOf(' START_TIME ', 'endTime', 'Taetigkeit', 'Employee?', 'Tag', 'Datum:', 'Rate')).toEqual([
      '0 start',
      '1 end',
      '2 activity',
      '5 date',
    ]);
  });

  test('a title line is no header', () => {
    expect([isHeader(['Name', 'Erika', 'Datum', '1.5.2025']), isHeader(['Datum', 'Stunden'])]).toEqual([false, true]);
  });

  test.each([[['Datum', 'Von', 'Bis', 'Von 2']], [['Date', 'Start', 'End', 'Finish']]])('%j is refused', (cells) => {
    expect(layoutOf({ cells }).problem?.key).toBe('IMPORT_COLUMN_TWICE');
  });
});
