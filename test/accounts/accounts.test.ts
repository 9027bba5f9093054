import cds from '@sap/cds';
import { userWith } from '../../srv/cap/internals';
import { container } from '../../srv/container/application';
import { BrowserClient, codeAt, PASSWORD, secretOf, withToken } from '../support/accounts';
import { ADMIN, outcome, type Client } from '../support/client';
import { person, week } from '../support/company';
import { Mailbox } from '../support/mailbox';
import { until } from '../support/process';
import { NOW, useServer } from '../support/server';
import { unzipped } from '../support/zip';

const OTHER_PASSWORD = 'pebble kayak mustard oboe';
const mailbox = new Mailbox();
beforeAll(async () => void Object.assign(process.env, (await mailbox.start()).env, { TAGWERK_LOGIN: 'accounts' }));
const { company, setTime } = useServer();
afterAll(() => mailbox.stop());

const later = (minutes: number) => new Date(Date.parse(NOW) + minutes * 60_000).toISOString();
const linkIn = (text: string) => /https:\S+\/welcome\/\S+/.exec(text)![0];
let [people, addresses] = [0, 0];
/** Each from an address of its own, so that no test uses up another's attempts. */
const browser = (login: string, address = `2001:db8:${++addresses}::1`) =>
  new BrowserClient(company.origin, login, address);

let hr: Client;
beforeAll(async () => {
  const { url } = await (cds as any).tx({ user: userWith('cli:test', ['TimeTrackingAdmin']) }, async () =>
    container.getCommand('invitePeople').one(await container.getCommand('appointAdmin').execute('HR@firm.test'), false),
  );
  const signedIn = await browser('hr@firm.test').accept(url);
  hr = withToken(company.origin, (await tokenOf(signedIn)).token, ADMIN);
});

async function hired(fields: object = {}) {
  const ID = `p${++people}@firm.test`;
  await hr.create('Users', { ID, name: `Person ${people}`, contracts: [week(480)], ...fields });
  return ID;
}
const linkFor = async (userId: string): Promise<string> => (await hr.call('invitePerson', { userId })).url;
async function member(fields: object = {}) {
  const login = await hired(fields);
  return browser(login).accept(await linkFor(login));
}
const setBy = (link: string, newPassword = OTHER_PASSWORD) =>
  outcome(browser('').post('/auth/password', { link: secretOf(link), newPassword }));
const tokenOf = (owner: Client, name = 'Script') => owner.call('/auth/account/tokens', { name, password: PASSWORD });
const reaches = (client: Client) => outcome(client.get('/odata/v4/track/getMe()'));
const administers = (client: Client) => outcome(client.get(`${ADMIN}Projects`));
const stateOf = async (userId: string) => (await hr.read(`getAccounts(userId='${userId}')`))[0];
async function enrol(owner: Client) {
  const { secret } = await owner.call('/auth/account/second-factor', { password: PASSWORD });
  const { recoveryCodes } = await owner.call('/auth/account/second-factor/confirm', { code: codeAt(secret, NOW) });
  return { secret, recoveryCodes };
}
async function everythingStored() {
  const tables = ['Accounts', 'AccountLinks', 'AccessTokens', 'RecoveryCodes', 'Sessions', 'Mails', 'History'];
  const rows = [...tables.map((table) => `tagwerk.${table}`), 'cds.outbox.Messages'].map((table) =>
    cds.db.run(cds.ql.SELECT.from(table)),
  );
  return JSON.stringify(await Promise.all(rows));
}

describe('invitations', () => {
  test('a link sets a password once, and the login is typed in any case', async () => {
    const login = await hired();
    const link = await linkFor(login);
    expect(link).toMatch(/^https:\/\/time\.example\.test\/#\/welcome\/[\w-]{43}$/);
    expect(await stateOf(login)).toMatchObject({ hasPassword: false, invitedUntil: later(7 * 24 * 60) });
    expect(await browser('').call('/auth/link', { link: secretOf(link) })).toEqual({ login, name: `Person ${people}` });

    const results = await Promise.all([setBy(link), setBy(link)]);
    expect(results.sort()).toEqual(['200', '400 LINK_NOT_VALID']);
    const ann = browser(` ${login.toUpperCase()}`);
    const { headers, data } = await ann.signIn(OTHER_PASSWORD);
    expect(data).toEqual({ user: login });
    expect(headers.getSetCookie().at(-1)).toMatch(/^__Host-tagwerk-session=.*; HttpOnly; Secure; SameSite=Lax$/);
    expect(await ann.read('getMe()')).toMatchObject({ ID: login, isEmployee: true, isAdmin: false, isApprover: false });
    expect(await stateOf(login)).toMatchObject({ hasPassword: true, invitedUntil: null });
  });

  test('a link ends after seven days, with the next one, and with a corrected address', async () => {
    const login = await hired();
    const [first, second] = [await linkFor(login), await linkFor(login)];
    expect(await setBy(first)).toBe('400 LINK_NOT_VALID');
    setTime(later(7 * 24 * 60));
    expect(await setBy(second)).toBe('400 LINK_NOT_VALID');
    const third = await linkFor(login);
    await hr.patch(person(login), { email: 'right@firm.test' });
    expect(await setBy(third)).toBe('400 LINK_NOT_VALID');
    const fourth = await linkFor(login);
    await hr.call('changeLogin', { userId: login, newId: 'corrected@firm.test' });
    expect(await setBy(fourth)).toBe('400 LINK_NOT_VALID');
  });

  test('a link that an admin has copied ends with their rights, and one that was mailed stays', async () => {
    const [leaving, demoted] = [
      await member({ isAdmin: true, employedUntil: '2026-06-15' }),
      await member({ isAdmin: true }),
    ];
    const [first, second, mailed] = [await hired(), await hired(), await hired()];
    const invite = (by: Client, userId: string, byMail = false) => by.call(`${ADMIN}invitePerson`, { userId, byMail });
    const links = [(await invite(leaving, first)).url, (await invite(demoted, second)).url];
    await invite(demoted, mailed, true);
    links.push(linkIn((await mailbox.arrived(mailed))[0]!.text));
    const opened = () =>
      Promise.all(links.map((link) => outcome(browser('').post('/auth/link', { link: secretOf(link) }))));
    await hr.call('changeLogin', { userId: demoted.id, newId: 'demoted@firm.test' });
    expect(await opened()).toEqual(['200', '200', '200']);

    await hr.patch(person('demoted@firm.test'), { isAdmin: false });
    expect(await opened()).toEqual(['200', '400 LINK_NOT_VALID', '200']);
    setTime('2026-06-16T00:00:00+02:00');
    expect([await setBy(links[0]), await setBy(links[2])]).toEqual(['400 LINK_NOT_VALID', '200']);
    expect((await stateOf(first)).invitedUntil).toBeNull();
  });

  test.each([
    ['x7#Kq!m2Zp$w9L', 'PASSWORD_LENGTH'],
    ['kayak '.repeat(43), 'PASSWORD_LENGTH'],
    ['passwordpassword', 'PASSWORD_GUESSABLE'],
    ['qwertzuiop123456', 'PASSWORD_GUESSABLE'],
    ['Wilhelmine Oberhuber', 'PASSWORD_GUESSABLE'],
  ])('the password %# is refused, and the link still works', async (password, code) => {
    const link = await linkFor(await hired({ name: 'Wilhelmine Oberhuber' }));
    expect([await setBy(link, password), await setBy(link)]).toEqual([`400 ${code}`, '200']);
  });

  test('a letter counts the same however the keyboard composes it', async () => {
    const login = await hired();
    await setBy(await linkFor(login), `${PASSWORD} \u00fc`);
    expect(await outcome(browser(login).signIn(`${PASSWORD} u\u0308`))).toBe('200');
  });

  test('many are invited by mail or, lacking an address, by link; not those who are in, out or gone', async () => {
    const [waiting, plain] = [await hired(), await hired({ ID: 'workshop-1' }).then(() => 'workshop-1')];
    const others = [(await member()).id, await hired({ active: false }), await hired({ employedUntil: '2025-12-31' })];
    const earlier = await linkFor(plain);
    const invited = await hr.call('invitePeople', { userIds: [waiting, plain, ...others], byMail: true });
    expect(
      Object.fromEntries(invited.map(({ userId, url, mailedTo }: any) => [userId, [Boolean(url), mailedTo]])),
    ).toEqual({
      [waiting]: [false, waiting],
      [plain]: [true, null],
    });
    const [letter] = await mailbox.arrived(waiting);
    expect([letter!.subject, await setBy(linkIn(letter!.text)), await setBy(earlier)]).toEqual([
      'Your access to Tagwerk',
      '200',
      '200',
    ]);

    expect(await outcome(hr.post('invitePeople', { userIds: ['nobody'] }))).toBe('404 PERSON_NOT_FOUND');
    expect(await outcome(hr.post('invitePerson', { userId: plain, byMail: true }))).toBe('409 NO_MAIL_ADDRESS');
    expect(await outcome(hr.post('invitePerson', { userId: others[1] }))).toBe('409 PERSON_DEACTIVATED');
    expect(await hr.call('invitePeople', { userIds: [] })).toEqual([]);
    const last = await hired();
    expect((await hr.call('invitePeople')).map(({ userId }: any) => userId)).toContain(last);
  });

  test('a mail that waits holds no secret, and goes out later only if its link still stands', async () => {
    const [kept, withdrawn] = [await hired(), await hired()];
    const failed = () => hr.read(`Mails?$filter=status eq 'failed'`);
    for (const userId of [kept, withdrawn]) {
      mailbox.refusals.set(userId, 550);
      await hr.call('invitePerson', { userId, byMail: true });
    }
    await until(async () => (await failed()).length === 2);
    expect((await everythingStored()).match(/welcome\/[^\\]*/g)).toEqual(['welcome/<secret>', 'welcome/<secret>']);

    mailbox.refusals.clear();
    await hr.patch(person(withdrawn), { active: false });
    setTime(later(10 * 24 * 60));
    for (const { ID } of await failed()) await hr.call(`Mails(${ID})/AdminService.retry`);
    await until(async () => (await hr.read('Mails')).length === 0);
    expect([await setBy(linkIn(mailbox.of(kept)[0]!.text)), mailbox.of(withdrawn)]).toEqual(['200', []]);
  });

  test('only hashes of passwords, links, tokens, sessions and recovery codes are stored', async () => {
    const ann = await member();
    const [{ token }, { recoveryCodes }, link] = [await tokenOf(ann), await enrol(ann), await linkFor(ann.id)];
    const stored = (await everythingStored()).toLowerCase();
    const secrets = [
      PASSWORD,
      token,
      secretOf(link),
      recoveryCodes[0],
      recoveryCodes[0].replaceAll('-', ''),
      ...ann.cookies.values(),
    ];
    expect(secrets.filter((secret) => stored.includes(secret.toLowerCase()))).toEqual([]);
    expect(stored).toContain('$argon2id$v=19$m=19456,t=2,p=1$');
  });
});

describe('signing in', () => {
  test('the answer does not tell who exists', async () => {
    const [ann, gone] = [await member(), await member()];
    await hr.patch(person(gone.id), { active: false });
    const tries = [
      [ann.id, OTHER_PASSWORD],
      [gone.id, PASSWORD],
      [await hired(), PASSWORD],
      ['nobody@firm.test', PASSWORD],
      ['', ''],
    ];
    for (const [login, password] of tries) {
      expect(await browser(login!).signIn(password)).toMatchObject({
        status: 401,
        data: { error: { code: 'WRONG_CREDENTIALS', message: 'The e-mail address or the password is wrong.' } },
      });
    }
  });

  test('bad input and other sites are refused', async () => {
    const ann = await member();
    for (const login of [{ like: '%' }, ['a'], 7, 'a\0b'])
      expect(await outcome(ann.post('/auth/login', { login, password: PASSWORD }))).toBe('400 TEXT_EXPECTED');
    expect((await ann.post('/auth/login', '{')).status).toBe(400);
    const elsewhere = ann.at('').with({ 'Sec-Fetch-Site': 'same-site' });
    for (const path of ['/auth/login', '/auth/account/tokens', '/odata/v4/track/clockIn'])
      expect(await outcome(elsewhere.post(path))).toBe('403 CROSS_SITE_REQUEST');
    expect(await reaches(company.login('max.mustermann@test.de', 'max'))).toBe('401 NOT_SIGNED_IN');
  });

  test('guessing is throttled, and locks out neither a known browser, another address nor a link', async () => {
    const ann = await member();
    const office = '198.51.100.7';
    const [hers, guesser] = [browser(ann.id, office), browser(ann.id, office)];
    await hers.signIn();
    const guesses = await Promise.all(Array.from({ length: 12 }, () => outcome(guesser.signIn('wrong'))));
    expect(guesses.sort()).toEqual([
      ...Array(10).fill('401 WRONG_CREDENTIALS'),
      ...Array(2).fill('429 TOO_MANY_ATTEMPTS'),
    ]);
    expect(await outcome(browser(ann.id.toUpperCase(), office).signIn())).toBe('429 TOO_MANY_ATTEMPTS');

    expect([await outcome(hers.signIn()), await outcome(browser(ann.id).signIn())]).toEqual(['200', '200']);
    expect(await reaches(await browser(ann.id, office).accept(await linkFor(ann.id)))).toBe('200');
    setTime(later(15));
    expect(await outcome(guesser.signIn())).toBe('200');
  });

  test('a session ends with signing out, and after twelve hours', async () => {
    const ann = await member();
    const copy = ann.at('');
    await ann.call('/auth/logout');
    expect(await reaches(copy)).toBe('401 NOT_SIGNED_IN');
    await ann.signIn();
    setTime(later(12 * 60));
    expect(await reaches(ann)).toBe('401 NOT_SIGNED_IN');
  });

  test('a changed password ends all sessions and links, and its owner is told', async () => {
    const ann = await member();
    const [before, link] = [ann.at(''), await linkFor(ann.id)];
    const change = (password: string) =>
      outcome(ann.post('/auth/account/password', { password, newPassword: OTHER_PASSWORD }));
    expect([await change('wrong'), await change(PASSWORD)]).toEqual(['400 WRONG_PASSWORD', '200']);
    expect([await reaches(before), await reaches(ann), await setBy(link)]).toEqual([
      '401 NOT_SIGNED_IN',
      '200',
      '400 LINK_NOT_VALID',
    ]);
    expect(await outcome(browser(ann.id).signIn())).toBe('401 WRONG_CREDENTIALS');
    expect((await mailbox.arrived(ann.id))[0]!.subject).toBe('Your password for Tagwerk was changed');
  });

  test('a password that replaces another ends the calendar link', async () => {
    const ann = await member();
    const feed = company.origin() + new URL((await ann.call('createCalendarLink')).url).pathname;
    expect((await fetch(feed)).status).toBe(200);
    await ann.call('/auth/account/password', { password: PASSWORD, newPassword: PASSWORD });
    expect((await fetch(feed)).status).toBe(404);
  });

  test('a password that replaces another revokes the tokens, by either way', async () => {
    const ann = await member();
    const program = async () => withToken(company.origin, (await tokenOf(ann)).token);
    const first = await program();
    await ann.call('/auth/account/password', { password: PASSWORD, newPassword: PASSWORD });
    expect(await reaches(first)).toBe('401 NOT_SIGNED_IN');
    const second = await program();
    await setBy(await linkFor(ann.id));
    expect(await reaches(second)).toBe('401 NOT_SIGNED_IN');
    expect(await hr.read(`History?$filter=user_ID eq '${ann.id}' and newValue eq 'revoked: Script'`)).toHaveLength(2);
  });

  test('no two logins differ only in letter case', async () => {
    const [ann, other] = [await hired(), await hired()];
    const twin = ann.toUpperCase();
    expect([
      await outcome(hr.post('Users', { ID: twin, name: 'Twin', IsActiveEntity: true })),
      await outcome(hr.post('changeLogin', { userId: other, newId: twin })),
      await outcome(hr.post('changeLogin', { userId: ann, newId: twin })),
    ]).toEqual(['409 LOGIN_TAKEN', '409 LOGIN_TAKEN', '204']);
  });

  test('a forgotten password is replaced by a mailed link that lasts an hour', async () => {
    const [ann, uninvited] = [await member(), await hired()];
    const ask = (login: string) => outcome(browser('').post('/auth/forgotten', { login }));
    for (const login of ['nobody@firm.test', uninvited, ann.id]) expect(await ask(login)).toBe('204');
    const link = linkIn((await mailbox.arrived(ann.id))[0]!.text);
    expect([await reaches(ann), mailbox.of(uninvited)]).toEqual(['200', []]);
    setTime(later(60));
    expect(await setBy(link)).toBe('400 LINK_NOT_VALID');
    setTime(later(59));
    expect([await setBy(link), await reaches(ann)]).toEqual(['200', '401 NOT_SIGNED_IN']);
    const again = [
      await ask('nobody@firm.test'),
      await ask('nobody@firm.test'),
      await ask('nobody@firm.test'),
      await ask('nobody@firm.test'),
    ];
    expect(again).toEqual(['204', '204', '204', '429 TOO_MANY_ATTEMPTS']);
  });

  test('a deactivation ends sessions, links and tokens for good', async () => {
    const ann = await member();
    const [program, link] = [withToken(company.origin, (await tokenOf(ann)).token), await linkFor(ann.id)];
    for (const active of [false, true]) await hr.patch(person(ann.id), { active });
    expect([await reaches(ann), await reaches(program), await setBy(link)]).toEqual([
      '401 NOT_SIGNED_IN',
      '401 NOT_SIGNED_IN',
      '400 LINK_NOT_VALID',
    ]);
    expect(await outcome(ann.signIn())).toBe('200');
  });

  test('the account moves with a login, and the next holder of a deleted one does not inherit it', async () => {
    const ann = await member();
    const program = withToken(company.origin, (await tokenOf(ann)).token);
    await hr.call('changeLogin', { userId: ann.id, newId: 'married@firm.test' });
    const moved = browser('married@firm.test');
    expect([await outcome(ann.signIn()), await outcome(moved.signIn()), (await program.read('getMe()')).ID]).toEqual([
      '401 WRONG_CREDENTIALS',
      '200',
      moved.id,
    ]);
    expect(await outcome(hr.delete(person(moved.id)))).toBe('204');
    await hired({ ID: moved.id });
    expect([await reaches(moved), await reaches(program), await outcome(moved.signIn())]).toEqual([
      '401 NOT_SIGNED_IN',
      '401 NOT_SIGNED_IN',
      '401 WRONG_CREDENTIALS',
    ]);
  });
});

describe('the second factor', () => {
  test('is asked for after the password, takes each code once, and outlasts a new password', async () => {
    const ann = await member();
    const other = browser(ann.id);
    await ann.call('/auth/account/second-factor', { password: PASSWORD });
    expect(await outcome(other.signIn())).toBe('200');
    const { secret, recoveryCodes } = await enrol(ann);
    expect([await reaches(ann), await reaches(other)]).toEqual(['200', '401 NOT_SIGNED_IN']);

    const tryWith = (code?: string, password = PASSWORD) => outcome(browser(ann.id).signIn(password, code));
    const next = codeAt(secret, later(0.5));
    expect([await tryWith(next, 'wrong'), await tryWith(), await tryWith(codeAt(secret, NOW))]).toEqual([
      '401 WRONG_CREDENTIALS',
      '401 CODE_NEEDED',
      '400 WRONG_CODE',
    ]);
    for (const code of [next, recoveryCodes[0].toUpperCase()])
      expect((await Promise.all([tryWith(code), tryWith(code)])).sort()).toEqual(['200', '400 WRONG_CODE']);
    expect((await ann.read('/auth/account')).recoveryCodes).toBe(9);
    await setBy(await linkFor(ann.id));
    expect(await tryWith(undefined, OTHER_PASSWORD)).toBe('401 CODE_NEEDED');
  });

  test('allows five wrong codes in a quarter of an hour, from wherever', async () => {
    const ann = await member();
    const { recoveryCodes } = await enrol(ann);
    for (let n = 0; n < 5; n++) expect(await outcome(browser(ann.id).signIn(PASSWORD, '12345'))).toBe('400 WRONG_CODE');
    expect(await outcome(ann.signIn(PASSWORD, recoveryCodes[0]))).toBe('429 TOO_MANY_ATTEMPTS');
  });

  test('its owner renews the codes and removes it, with the password and a code', async () => {
    const ann = await member();
    const { recoveryCodes: old } = await enrol(ann);
    expect(await outcome(ann.post('/auth/account/second-factor', { password: PASSWORD }))).toBe(
      '409 SECOND_FACTOR_EXISTS',
    );
    const { recoveryCodes } = await ann.call('/auth/account/recovery-codes', { password: PASSWORD, code: old[0] });
    const remove = (password: string, code: string) =>
      outcome(ann.post('/auth/account/second-factor/remove', { password, code }));
    expect([
      await remove(PASSWORD, old[1]),
      await remove('wrong', recoveryCodes[0]),
      await remove(PASSWORD, recoveryCodes[0]),
    ]).toEqual(['400 WRONG_CODE', '400 WRONG_PASSWORD', '200']);
    expect(await outcome(ann.signIn())).toBe('200');
  });

  test('an admin resets it for others, which is on record', async () => {
    const ann = await member();
    await enrol(ann);
    expect(await outcome(hr.post('resetSecondFactor', { userId: 'hr@firm.test' }))).toBe('403 OWN_SECOND_FACTOR');
    await hr.call('resetSecondFactor', { userId: ann.id });
    expect([await reaches(ann), await outcome(ann.signIn())]).toEqual(['401 NOT_SIGNED_IN', '200']);
    const history = await hr.read(
      `History?$filter=user_ID eq '${ann.id}' and field eq 'secondFactor'&$orderby=newValue`,
    );
    expect(history).toMatchObject([
      { newValue: 'removed', changedBy: 'hr@firm.test' },
      { newValue: 'set', changedBy: ann.id },
    ]);
  });

  test('where admins need one, they can do nothing else first; tokens go on', async () => {
    const [admin, ann] = [await member({ isAdmin: true }), await member()];
    await hr.patch('Customizing(1)', { adminsNeedSecondFactor: true });
    expect(await admin.read('/auth/session')).toEqual({
      mode: 'accounts',
      user: admin.id,
      secondFactorIsDue: true,
      canMail: true,
    });
    const making = admin.post('/auth/account/tokens', { name: 'Way around', password: PASSWORD });
    expect([await administers(admin), await outcome(making), await reaches(ann), await administers(hr)]).toEqual([
      '403 SECOND_FACTOR_DUE',
      '403 SECOND_FACTOR_DUE',
      '200',
      '200',
    ]);
    await enrol(admin);
    expect(await administers(admin)).toBe('200');
    await hr.patch('Customizing(1)', { adminsNeedSecondFactor: false });
    await hr.patch(person(admin.id), { isAdmin: false });
  });
});

test('a person’s download has none of their secrets, and erasure leaves nothing of the account', async () => {
  const ann = await member({ employedUntil: '2026-06-30' });
  const [{ secret }] = [await enrol(ann), await tokenOf(ann, 'Her terminal'), await linkFor(ann.id)];
  const response = await ann.fetch('GET', '/api/export/personal-data.zip');
  const download = Object.values(await unzipped(Buffer.from(await response.arrayBuffer()))).join();
  expect(download).toContain('Her terminal');
  expect(download).not.toMatch(new RegExp(`${secret}|argon2|[0-9a-f]{63}`));
  setTime('2033-01-01T12:00:00Z');
  await hr.call('erasePerson', { userId: ann.id });
  expect(await everythingStored()).not.toContain(`"${ann.id}"`);
});

test('the queue does not say who caused a mail, which still goes out after their erasure', async () => {
  const [admin, invited] = [await member({ isAdmin: true, employedUntil: '2026-06-30' }), await hired()];
  mailbox.refusals.set(invited, 451);
  await admin.call(`${ADMIN}invitePerson`, { userId: invited, byMail: true });
  const queued = JSON.stringify(await cds.db.run(cds.ql.SELECT.from('cds.outbox.Messages')));
  setTime('2033-01-01T12:00:00Z');
  await hr.call('erasePerson', { userId: admin.id });
  mailbox.refusals.clear();
  expect([queued.includes('tagwerk.mail'), queued.includes(admin.id)]).toEqual([true, false]);
  expect(await setBy(linkIn((await mailbox.arrived(invited))[0]!.text))).toBe('200');
});

test('a token acts as its owner until they or an admin revoke it, and cannot manage the account', async () => {
  const [ann, colleague] = [await member(), await member()];
  const [first, second] = [await tokenOf(ann, 'A'), await tokenOf(ann, 'B')];
  const [a, b] = [withToken(company.origin, first.token), withToken(company.origin, second.token)];
  expect([await reaches(a), (await administers(a)).slice(0, 3), await outcome(a.get('/auth/account'))]).toEqual([
    '200',
    '403',
    '401 NOT_SIGNED_IN',
  ]);
  await until(async () => (await ann.read('/auth/account')).tokens[0].lastUsedAt);
  expect((await ann.read('/auth/account')).tokens).toMatchObject([
    { name: 'A', lastUsedAt: later(0) },
    { name: 'B', lastUsedAt: null },
  ]);
  expect(await outcome(ann.post('/auth/account/tokens', { name: ' ', password: PASSWORD }))).toBe(
    '400 TOKEN_NAME_NEEDED',
  );
  expect(await outcome(ann.post('/auth/account/tokens', { name: 'C' }))).toBe('400 WRONG_PASSWORD');

  expect(await outcome(colleague.post('/auth/account/tokens/revoke', { ID: first.ID }))).toBe('404 NOT_FOUND');
  await ann.call('/auth/account/tokens/revoke', { ID: first.ID });
  expect([await reaches(a), await reaches(b)]).toEqual(['401 NOT_SIGNED_IN', '200']);
  await hr.call('revokeTokens', { userId: ann.id });
  expect(await reaches(b)).toBe('401 NOT_SIGNED_IN');
});

describe('roles', () => {
  test('approvers and deputies have that role for as long as they are named', async () => {
    const [boss, deputy] = [await member(), await member()];
    const roles = () => Promise.all([boss, deputy].map(async (each) => (await each.read('getMe()')).isApprover));
    const ann = await hired({ approver_ID: boss.id });
    expect(await roles()).toEqual([true, false]);
    await hr.patch(person(boss.id), { deputy_ID: deputy.id });
    expect(await roles()).toEqual([true, true]);
    expect([(await boss.read('Users')).length, (await deputy.read('Users')).length]).toEqual([2, 1]);
    await hr.patch(person(ann), { approver_ID: null });
    expect(await roles()).toEqual([false, true]);
  });

  test('an admin is one until their last day', async () => {
    const admin = await member({ isAdmin: true, employedUntil: '2026-06-15' });
    const program = withToken(company.origin, (await tokenOf(admin)).token);
    expect((await program.read('getMe()')).isAdmin).toBe(true);
    setTime('2026-06-16T00:00:00+02:00');
    expect([(await program.read('getMe()')).isAdmin, (await program.get(`${ADMIN}Projects`)).status]).toEqual([
      false,
      403,
    ]);
  });

  test('the first admin is no employee until they get a contract', async () => {
    const me = () => hr.read('/odata/v4/track/getMe()');
    expect(await me()).toMatchObject({ ID: 'hr@firm.test', isAdmin: true, isEmployee: false });
    await hr.patch(person('hr@firm.test'), { name: 'Hanna', contracts: [week(480)] });
    expect(await me()).toMatchObject({ name: 'Hanna', isAdmin: true, isEmployee: true });
  });

  test('the last admin cannot be removed, and one who will leave or has no password is no successor', async () => {
    await hired({ isAdmin: true });
    await member({ isAdmin: true, contracts: [week(480, { validUntil: '2027-12-31' })] });
    const own = person('hr@firm.test');
    await hr.patch(own, { contracts: [week(480)] });
    const [{ ID }] = await hr.read(`${own}/contracts`);
    const draft = own.replace('true', 'false');
    const ways = [
      () => hr.patch(own, { isAdmin: false }),
      () => hr.patch(own, { isAdmin: null }),
      () => hr.send('PUT', own, { name: 'Hanna', isAdmin: false }),
      () => hr.patch(own, { active: false }),
      () => hr.patch(own, { employedUntil: '2030-12-31' }),
      () =>
        hr.patch(own, { contracts: [week(480, { validUntil: '2026-12-31' }), week(480, { validFrom: '2027-06-01' })] }),
      () => hr.patch(`${own}/contracts(ID=${ID},IsActiveEntity=true)`, { validUntil: '2030-12-31' }),
      () => hr.post('endEmployment', { userId: 'hr@firm.test', employedUntil: '2026-05-31' }),
      () => hr.delete(own),
      async () => {
        await hr.call(`${own}/AdminService.draftEdit`);
        await hr.patch(draft, { isAdmin: false });
        return hr.post(`${draft}/AdminService.draftActivate`).finally(() => hr.delete(draft));
      },
    ];
    const results = [];
    for (const way of ways) results.push(await outcome(way()));
    expect(results).toEqual(ways.map(() => '409 LAST_ADMIN'));
  });

  test('of two admins who step down at once, one stays', async () => {
    const second = (await member({ isAdmin: true })).at(ADMIN);
    for (let round = 0; round < 5; round++) {
      const results = await Promise.all([
        outcome(hr.patch(person('hr@firm.test'), { isAdmin: false })),
        outcome(second.patch(person(second.id), { isAdmin: false })),
      ]);
      expect(results.toSorted()).toEqual(['200', '409 LAST_ADMIN']);
      await (results[0] === '200'
        ? second.patch(person('hr@firm.test'), { isAdmin: true })
        : hr.patch(person(second.id), { isAdmin: true }));
    }
  });
});
