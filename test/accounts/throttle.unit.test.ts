import { browserMark } from '../../srv/accounts/rules/account';
import { stepOf } from '../../srv/accounts/rules/second-factor';
import { mocked } from '../support/mocked-container';

function signingIn() {
  const { container, command, accountRepository } = mocked();
  accountRepository.resolve.mockImplementation(async (typed) => typed);
  accountRepository.findHolder.mockImplementation(async (ID) => ({
    ID,
    name: ID,
    active: true,
    isAdmin: false,
    namedBy: 0,
    adminsNeedSecondFactor: false,
  }));
  accountRepository.find.mockImplementation(async (user_ID) => ({
    user_ID,
    passwordHash: `hash of ${user_ID}`,
    passwordSetAt: '',
    totpSecret: null,
    secondFactorSince: null,
    totpStep: null,
  }));
  jest.spyOn(container.getService('passwords'), 'matches').mockResolvedValue(false);
  return (login: string, client: string, browser?: string) =>
    command('signIn')
      .execute({ login, client, browser, password: 'wrong', code: '' })
      .catch(({ key }) => key);
}

test('after 100 guesses at a login each address has one try, and a browser that the owner has used has ten', async () => {
  const guess = signingIn();
  for (let n = 0; n < 100; n++) expect(await guess('ann', `client ${n}`)).toBe('WRONG_CREDENTIALS');
  expect([await guess('ann', 'client 0'), await guess('ann', 'new'), await guess('ann', 'new')]).toEqual([
    'TOO_MANY_ATTEMPTS',
    'WRONG_CREDENTIALS',
    'TOO_MANY_ATTEMPTS',
  ]);
  for (const mark of [browserMark('hash of boss'), 'made.up', ''])
    expect(await guess('ann', 'new', mark)).toBe('TOO_MANY_ATTEMPTS');

  const hers = browserMark('hash of ann');
  for (let n = 0; n < 10; n++) expect(await guess('ann', 'new', hers)).toBe('WRONG_CREDENTIALS');
  expect(await guess('ann', 'new', hers)).toBe('TOO_MANY_ATTEMPTS');
});

test('one address gets 100 guesses over all logins', async () => {
  const guess = signingIn();
  for (let n = 0; n < 100; n++) expect(await guess(`login ${n}`, 'client')).toBe('WRONG_CREDENTIALS');
  expect([await guess('ann', 'client'), await guess('ann', 'other')]).toEqual([
    'TOO_MANY_ATTEMPTS',
    'WRONG_CREDENTIALS',
  ]);
});

// The secret and the code at 1111111109 seconds are test values of RFC 6238.
test.each([
  [-60, undefined],
  [-30, 37037036],
  [0, 37037036],
  [30, 37037036],
  [31, undefined],
])('a code that is checked %i seconds later belongs to step %s', (seconds, step) => {
  expect(stepOf('081 804', 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', new Date((1111111109 + seconds) * 1000))).toBe(step);
});
