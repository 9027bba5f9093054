import { entry, span, type Client } from '../support/client';
import { week } from '../support/company';
import { useServer } from '../support/server';

const { company } = useServer();
const codesOn = async (who: Client, date: string) =>
  (await who.read(`getFindings(fromDate=${date},toDate=${date})`)).map(({ code }: any) => code);

test('a day is saved with its findings as warnings, which give the figure and the limit', async () => {
  const me = await company.hire();
  const { status, warnings } = await me.german.tryDay('2026-05-04', span('07:00', '18:00', { breakMin: 14 }));
  expect(status).toBe(201);
  expect(warnings.map(({ message }) => message)).toEqual([
    '04.05.2026: Die Pause beträgt 0:00 Std.; vorgeschrieben sind mindestens 0:45 Std.',
    '04.05.2026: 10:46 Std. Arbeit ohne Pause; erlaubt sind höchstens 6:00 Std.',
    '04.05.2026: 10:46 Std. Arbeit; erlaubt sind höchstens 10:00 Std.',
  ]);
  expect((await me.read('getFindings(fromDate=2026-05-01,toDate=2026-05-31)'))[2]).toEqual({
    workDate: '2026-05-04',
    code: 'DAY_TOO_LONG',
    minutes: 646,
    limitMinutes: 600,
    message: '4 May 2026: 10:46 h of work; at most 10:00 h are allowed.',
  });
});

test('changing one day updates the next day’s rest', async () => {
  const me = await company.hire();
  const { ID } = await me.day('2026-05-04', span('17:00', '21:00'));
  await me.day('2026-05-05');
  expect(await codesOn(me, '2026-05-05')).toEqual([]);
  const { warnings } = await me.patch(entry(ID), { endTime: '21:01:00' });
  expect(warnings[0]?.message).toBe('5 May 2026: 10:59 h of rest since the last work; at least 11:00 h are required.');
  expect(await codesOn(me, '2026-05-05')).toEqual(['REST_TOO_SHORT']);
  await me.delete(entry(ID));
  expect(await codesOn(me, '2026-05-05')).toEqual([]);
});

test('a public holiday counts from its first minute; a company holiday does not', async () => {
  const me = await company.hire();
  await company.admin.create('CompanyHolidays', { date: '2026-03-04', name: 'Outing' });
  await me.day('2026-03-04');
  await me.day('2026-04-30', span('20:00', '00:00'));
  await me.day('2026-05-13', span('20:00', '00:01'));
  expect(await me.read('getFindings(fromDate=2026-01-01,toDate=2026-12-31)')).toMatchObject([
    { workDate: '2026-05-13', code: 'SUNDAY_OR_HOLIDAY_WORK', minutes: 1 },
  ]);
});

test('the average is over 24 weeks of Mondays to Saturdays, less holidays and absences', async () => {
  const me = await company.hire({ contracts: [week(480, { saturdayMinutes: 480 })] });
  for (let month = 1; month <= 6; month++) {
    await me.call('generateMonthlyTimeEntries', { year: 2025, month });
    if (month === 3)
      await me.call('requestAbsence', { entryType_code: 'S', fromDate: '2025-03-03', toDate: '2025-03-22' });
    await me.call('submitMonth', { year: 2025, month });
  }
  const { ID } = await me.day('2025-07-01', span('08:00', '16:31'));
  expect(await me.read('getFindings(fromDate=2025-01-01,toDate=2025-07-01)')).toMatchObject([
    { workDate: '2025-07-01', code: 'AVERAGE_TOO_HIGH', minutes: 481, limitMinutes: 480 },
  ]);

  // The 24 weeks begin on 15 January.
  const shorten = async (date: string) => {
    const day = await me.dayOn(date);
    await me.call(`${entry(day.ID)}/rejectTimeEntry`);
    await me.call('setBreak', { entryID: day.ID, breakMin: 31 });
    return (await me.patch(entry(ID), { note: date })).warnings.map(({ code }) => code);
  };
  expect([await shorten('2025-01-14'), await shorten('2025-01-15')]).toEqual([['AVERAGE_TOO_HIGH'], []]);
});

test('plans are not checked, and the limits are settings', async () => {
  const me = await company.hire({ contracts: [week(660)] });
  const days = await me.call('generateMonthlyTimeEntries', { year: 2026, month: 5 });
  expect(await codesOn(me, '2026-05-04')).toEqual([]);
  await me.call(`${entry(days[3].ID)}/markTimeEntryDone`);
  expect(await codesOn(me, '2026-05-04')).toEqual(['DAY_TOO_LONG']);
  await company.settings({ longestDayMinutes: 720 });
  expect(await codesOn(me, '2026-05-04')).toEqual([]);
});
