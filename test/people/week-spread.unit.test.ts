import { WEEKDAY_FIELDS } from '../../srv/people/rules/contract';
import { spreadWeek } from '../../srv/people/rules/week-spread';

const spread = (minutes, weekdays) => WEEKDAY_FIELDS.map((field) => spreadWeek(minutes, weekdays)[field]);

test.each([
  [2310, [0, 1, 2, 3, 4], [462, 462, 462, 462, 462, 0, 0]],
  [1202, [5, 0, 3, 0], [401, 0, 0, 401, 0, 400, 0]],
  [0, [], [0, 0, 0, 0, 0, 0, 0]],
])('%i minutes on the days %j', (minutes, weekdays, expected) => {
  expect(spread(minutes, weekdays)).toEqual(expected);
});

test('no minute is dropped for want of a day', () => {
  expect(() => spreadWeek(60, [])).toThrow(RangeError);
  expect(() => spreadWeek(60.5, [0])).toThrow(RangeError);
});
