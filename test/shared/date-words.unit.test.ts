import { withDatesInWords } from '../../srv/shared/date-words';

const days = (...numbers: number[]) => numbers.map((day) => `2026-05-${String(day).padStart(2, '0')}`).join(', ');

test.each([
  ['2026-05-04', '4 May 2026', '04.05.2026'],
  ['2026-05', 'May 2026', 'Mai 2026'],
  ['2025-12, 2026-03', 'December 2025, March 2026', 'Dezember 2025, März 2026'],
  [days(4, 5, 6, 8), '4 – 6 May 2026, 8 May 2026', '04.–06.05.2026, 08.05.2026'],
])('%s is %s, or %s', (text, english, german) => {
  expect([withDatesInWords(text, 'en'), withDatesInWords(text, 'de')]).toEqual([english, german]);
});

test('a long list ends after five', () => {
  expect(withDatesInWords(days(1, 3, 5, 7, 9, 11), 'de')).toBe(
    '01.05.2026, 03.05.2026, 05.05.2026, 07.05.2026, 09.05.2026, …',
  );
});

test.each(['2026-02-30', '2026-13', '2026', '', 'since 2026-05-04', '2026-05-04, x'])('"%s" stays', (text) => {
  expect(withDatesInWords(text, 'de')).toBe(text);
});
