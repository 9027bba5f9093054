import path from 'node:path';
import { useBackOffice } from './support/back-office';
import { eventually } from './support/eventually';
import { week } from '../../support/company';
import { Mailbox } from '../../support/mailbox';
import { ROOT } from '../../support/process';

// This server's clock stands at 10:00 on 15 June 2026.
const { server, company, open } = useBackOffice([path.join(ROOT, 'test', 'support', 'serve-at.js')]);
const mailbox = new Mailbox();
beforeAll(() => mailbox.start());
afterAll(() => mailbox.stop());

test('an admin sets up reminders, mends a refused address and finds the vacation notices on record', async () => {
  // Without hours no day is missing, so the vacation is all there is to be reminded of.
  const contracts = [week(0, { validFrom: '2025-01-01' })];
  const ann = await company.hire({ name: 'Ann <b>Adler</b>', contracts });
  const ben = await company.hire({ name: 'Ben Berg', contracts });
  mailbox.refusals.set(ann.id, 550).set(ben.id, 550);

  const screen = await open('root@test.de', 'Customizing-manage');
  await screen.edit();
  await screen.goTo('Accounts');
  await screen.fill({ 'Send warnings that carried vacation lapses after (MM-DD)': '06-30' });
  await screen.goTo('Reminders');
  await screen.fill({
    'Hour of reminders and digests': '9',
    'Remind of a running clock after (h)': '10',
    'Remind of the previous month from day': '0',
    'Warn of lapsing vacation (days before)': '20',
    'Default language of mails (en, de)': 'de',
  });
  await screen.save();
  expect(await company.root.read('Customizing(1)')).toMatchObject({
    vacationCarryOverUntil: '06-30',
    reminderHour: 9,
    clockReminderMinutes: 600,
    monthReminderDay: 0,
    vacationNoticeDays: 20,
    mailLanguage: 'de',
  });

  // Reminders go out once a day, so they start only now.
  await server.stop();
  await server.start({ ...mailbox.env, TAGWERK_REMINDER_SECONDS: '1', PORT: new URL(server.url).port });
  const mails = () => company.admin.read('Mails');
  await eventually(async () => expect(await mails()).toMatchObject([{ status: 'failed' }, { status: 'failed' }]));

  await screen.openApp('People');
  await screen.openRow('Adler');
  await screen.edit();
  await screen.fill({ 'E-mail address': 'ann@example.test' });
  await screen.save();

  await screen.openApp('Unsent mails');
  const row = (name: string) => screen.rows().filter({ hasText: name });
  await row('Ben Berg').waitFor();
  expect(await row('Ben Berg').innerText()).toMatch(/Failed.*550/s);
  await row('Ben Berg').getByRole('checkbox').click();
  await screen.press('Discard');
  await screen.press('OK', screen.dialog);
  await row('Ben Berg').waitFor({ state: 'detached' });

  await row('Ann <b>Adler</b>').getByRole('checkbox').click();
  await screen.press('Send again');
  await eventually(async () => expect(await mails()).toEqual([]));
  expect(mailbox.letters).toMatchObject([
    { recipients: ['ann@example.test'], subject: expect.stringMatching(/urlaub/i) },
  ]);

  await screen.openApp('Vacation notices');
  const now = '15 Jun 2026, 10:00:00';
  await eventually(async () =>
    expect((await screen.cells()).sort()).toEqual([
      ['Ann <b>Adler</b>', '30.00', '30 Jun 2026', now, now, ''],
      ['Ben Berg', '30.00', '30 Jun 2026', now, '', ''],
    ]),
  );
});
