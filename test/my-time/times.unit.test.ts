import {
  duration,
  minutesOfHours,
  parseMinutes,
  parseTime,
  signedDuration,
  stopwatch,
} from '../../app/my-time/src/lib/times';
import { decimalHours } from '../../srv/shared/times';

test.each([
  ['8', '08:00'],
  ['08', '08:00'],
  ['17', '17:00'],
  ['830', '08:30'],
  ['0830', '08:30'],
  ['1705', '17:05'],
  ['8:30', '08:30'],
  ['8.30', '08:30'],
  ['8,30', '08:30'],
  [' 8:30 ', '08:30'],
  ['0', '00:00'],
  ['005', '00:05'],
  ['24', '00:00'],
  ['24:00', '00:00'],
  ['2359', '23:59'],
  ['17h', '17:00'],
  ['17h30', '17:30'],
  ['17 Uhr', '17:00'],
  ['17.30 Uhr', '17:30'],
  ['5pm', '17:00'],
  ['5:30 PM', '17:30'],
  ['12am', '00:00'],
  ['12pm', '12:00'],
])('%j is the time %s', (text, time) => expect(parseTime(text)).toBe(time));

test.each(['', '25', '83', '860', '24:01', '8:3', '8,5', '8:', '-8', '12345', '8 30', 'eight', '17pm', '0am', '8,5h'])(
  '%j is no time',
  (text) => expect(parseTime(text)).toBeUndefined(),
);

test.each([
  ['0', 0],
  ['45', 45],
  ['130', 130],
  ['0:45', 45],
  ['1:30', 90],
  ['', undefined],
  ['-5', undefined],
  ['0,5', 30],
  ['0.75', 45],
  ['1h', 60],
  ['45 min', 45],
  ['0,30', undefined],
  ['0:75', undefined],
])('the break %j is %s minutes', (text, minutes) => expect(parseMinutes(text)).toBe(minutes));

test('durations keep their sign below an hour', () => {
  expect([0, 5, -5, 485, -6001].map(duration)).toEqual(['0:00', '0:05', '−0:05', '8:05', '−100:01']);
  expect([0, 5, -5].map(signedDuration)).toEqual(['0:00', '+0:05', '−0:05']);
  expect(stopwatch(3725)).toBe('1:02:05');
});

test("the service's decimal hours give their minutes back", () => {
  const minutes = Array.from({ length: 20_001 }, (_, index) => index - 10_000);
  expect(minutes.filter((each) => minutesOfHours(decimalHours(each)) !== each)).toEqual([]);
});
