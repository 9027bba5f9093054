import fc from 'fast-check';
import { ratedDaysAndEves, RATES, ratesOfShift } from '../../srv/balances/rules/premium-rates';
import { stretchesOf, type BookedTimes } from '../../srv/entries/rules/stretch';
import { addDays } from '../../srv/shared/dates';
import { clockTime } from '../../srv/shared/times';
import { examples } from '../support/examples';
import { contextWith, contract } from '../support/unit';

const context = contextWith({ contracts: [contract({ validFrom: '2020-01-01', region_code: 'NW' })] });

const booking = (startTime: string, endTime: string, breakMin = 0, nextDay = false): BookedTimes => ({
  ...{ startTime: `${startTime}:00`, endTime: `${endTime}:00`, breakMin, nextDay },
  ...{ startsInRepeatedHour: false, endsInRepeatedHour: false },
});
const shift = (workDate: string, bookings: BookedTimes[]) => ({
  ...bookings[0]!,
  workDate,
  workedMinutes: 1,
  bookings,
});
const minutesOf = (workDate: string, bookings: BookedTimes[]) => {
  const rates = ratesOfShift(context, shift(workDate, bookings));
  return RATES.map((rate) => rates[rate]);
};

test.each([
  ['a Wednesday evening', '2026-06-10', [booking('14:00', '22:00')], [2, 0, 0, 0, 0]],
  ['a shift that begins at midnight', '2026-06-11', [booking('00:00', '06:00')], [6, 0, 0, 0, 0]],
  ['Sunday night', '2026-06-07', [booking('22:00', '06:00')], [4, 4, 6, 0, 0]],
  ['Sunday night with a break', '2026-06-07', [booking('22:00', '06:00', 30)], [4, 3.5, 5.5, 0, 0]],
  ['1 May on a Sunday', '2022-05-01', [booking('22:00', '07:00')], [4, 4, 0, 0, 6]],
  ['a holiday before a Sunday', '2026-10-03', [booking('22:00', '06:00')], [4, 4, 2, 6, 0]],
  ["New Year's Eve", '2026-12-31', [booking('18:00', '02:00')], [4, 2, 0, 8, 0]],
  ['the night when clocks go back', '2026-10-24', [booking('22:00', '06:00')], [4, 5, 7, 0, 0]],
  ['Easter Sunday', '2026-04-05', [booking('08:00', '12:00')], [0, 0, 0, 4, 0]],
  ['Whit Sunday', '2026-05-24', [booking('08:00', '12:00')], [0, 0, 0, 4, 0]],
  ['Christmas Eve on a Sunday', '2023-12-24', [booking('10:00', '15:00')], [0, 0, 4, 0, 1]],
  ['a gap where it is', '2026-06-07', [booking('20:00', '23:00'), booking('03:00', '05:00', 0, true)], [4, 1, 4, 0, 0]],
  ['a Sunday whose work all lies on Monday', '2026-06-07', [booking('01:00', '03:00', 0, true)], [2, 0, 0, 0, 0]],
])('%s', (_, date, bookings, hours) => {
  expect(minutesOf(date, bookings).map((minutes) => minutes / 60)).toEqual(hours);
});

test('the start of a break is rounded down', () => {
  // The break runs from 19:59 to 20:00.
  expect(minutesOf('2026-06-10', [booking('19:00', '21:00', 1)])).toEqual([60, 0, 0, 0, 0]);
});

test('the days around a rated one are read for the figures of an open month', () => {
  const days = ratedDaysAndEves([context.calendar], { from: '2026-12-21', to: '2026-12-31' });
  expect(days.map((date) => Number(date.slice(8)))).toEqual([23, 24, 25, 26, 27, 30, 31]);
});

describe('held against a count of each minute', () => {
  const HOLIDAYS = ['01-01', '04-03', '04-05', '04-06', '05-14', '05-24', '05-25', '06-04', '10-03', '11-01'];
  const berlin = new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Berlin', dateStyle: 'short', timeStyle: 'short' });
  const hours = new Map<number, string>();
  const wallOf = (instant: number) => {
    const hour = Math.floor(instant / 60);
    if (!hours.has(hour)) hours.set(hour, berlin.format(hour * 3_600_000));
    return { date: hours.get(hour)!.slice(0, 10), hour: Number(hours.get(hour)!.slice(11, 13)) };
  };
  const percent = (date: string, hour: number) => {
    const day = date.slice(5);
    if (['05-01', '12-25', '12-26'].includes(day) || (day === '12-24' && hour >= 14)) return 150;
    if (HOLIDAYS.includes(day) || (day === '12-31' && hour >= 14)) return 125;
    return new Date(date).getUTCDay() === 0 ? 50 : 0;
  };

  function counted(workDate: string, bookings: BookedTimes[]) {
    const total: Record<number, number> = { 0: 0, 25: 0, 40: 0, 50: 0, 125: 0, 150: 0 };
    const stretches = stretchesOf(context.zone, shift(workDate, bookings));
    const began = wallOf(stretches[0]!.start).date;
    for (const { start, end, breakMin } of stretches) {
      const pause = start + Math.floor((end - start - breakMin) / 2);
      for (let minute = start; minute < end; minute++) {
        if (minute >= pause && minute < pause + breakMin) continue;
        const { date, hour } = wallOf(minute);
        const goesOn = hour < 4 && date > began;
        if (hour >= 20 || hour < 6) total[goesOn ? 40 : 25]! += 1;
        total[Math.max(percent(date, hour), goesOn ? percent(addDays(date, -1), 23) : 0)]! += 1;
      }
    }
    return [25, 40, 50, 125, 150].map((rate) => total[rate]);
  }

  const anyDate = fc
    .tuple(
      fc.constantFrom(...HOLIDAYS, '03-29', '10-25', '05-01', '12-24', '12-26', '12-31', '07-15'),
      fc.integer({ min: -1, max: 1 }),
    )
    .map(([day, days]) => addDays(`2026-${day}`, days));
  const anyBookings = fc
    .tuple(
      fc.integer({ min: 0, max: 1700 }),
      fc.array(fc.tuple(fc.integer({ min: 130, max: 420 }), fc.nat(61), fc.nat(120)), { minLength: 1, maxLength: 3 }),
    )
    .map(([first, parts]) => {
      let at = first;
      return parts.flatMap(([length, pause, gap]) => {
        const [start, end] = [at, at + length];
        at = end + gap;
        const time = (minute: number) => clockTime(minute % 1440).slice(0, 5);
        return start < 2880 ? booking(time(start), time(end), pause, start >= 1440) : [];
      });
    });

  test('any shift has the same minutes', () => {
    fc.assert(
      fc.property(anyDate, anyBookings, (date, bookings) => {
        expect(minutesOf(date, bookings)).toEqual(counted(date, bookings));
      }),
      examples(600),
    );
  });
});
