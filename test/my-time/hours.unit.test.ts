import { hoursText, parseHours } from '../../app/my-time/src/lib/hours';

test.each([
  ['38,5', 2310],
  ['38.5', 2310],
  ['38:30', 2310],
  [' 40 h', 2400],
  ['7,75', 465],
  ['7,05', 423],
  ['43.38', 2603],
  ['0', 0],
])('%s hours are %i minutes', (text, minutes) => expect(parseHours(text)).toBe(minutes));

test.each(['', 'x', '38:', '38:5', '38:60', '1.200', '1e3', '-2', '+2'])('"%s" is refused', (text) =>
  expect(parseHours(text)).toBeUndefined(),
);

test.each([
  ['-0:30', -30],
  ['−12,5', -750],
  ['+3:45', 225],
  ['-0', 0],
])('a balance of %s is %i minutes, and reads back as shown', (text, minutes) => {
  expect(parseHours(text, true)).toBe(minutes);
  expect(parseHours(hoursText(minutes, true), true)).toBe(minutes);
});
