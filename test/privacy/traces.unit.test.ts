import { filePath } from '../../srv/privacy/rules/archive';
import { nameRemover, withoutLogins } from '../../srv/privacy/rules/traces';

test('only whole names go, and none that is a part of somebody else’s', () => {
  const without = nameRemover(['Ann', 'a.b+c@test.de'], ['Ann Lee', 'Anna']);
  expect(without('Ann, Anna, Ann Lee, Annäherung, a.b+c@test.de and axb+c@test.de')).toBe(
    '(erased), Anna, Ann Lee, Annäherung, (erased) and axb+c@test.de',
  );
});

test('a login that looks like another value goes only from the fields that hold logins', () => {
  const without = (field: string | null, value: string) => withoutLogins({ field, value }, ['approver_ID'], ['480']);
  expect([without('approver_ID', '480'), without('approver_ID', '4801'), without('mondayMinutes', '480')]).toEqual([
    ' (erased)',
    '4801',
    '480',
  ]);
  expect(without(null, 'mondayMinutes: 480\napprover_ID: 480')).toBe('mondayMinutes: 480\napprover_ID: (erased)');
});

test.each([
  ['../../x.pdf', '.._.._x.pdf'],
  ['..', '_'],
  ['C:\\x', 'C__x'],
  ['nul.txt', '_nul.txt'],
])('the attachment %s stays in its folder', (filename, stored) => {
  const table = {
    name: 'tagwerk.Attachments',
    isDraft: false,
    owners: [],
    keys: ['ID'],
    columns: [],
    files: ['content'],
  };
  expect(filePath(table, { ID: 'a', filename }, 'content')).toBe(`Attachments/a/${stored}`);
});
