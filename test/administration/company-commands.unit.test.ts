import type { Company, CompanyHoliday, Settings } from '../../srv/company/rules/company';
import type { KindRow } from '../../srv/company/rules/kinds';
import { expectCalls, refusal } from '../support/mock';
import { mocked, NOTHING_WRITTEN, type Arrangement } from '../support/mocked-container';
import { ADMIN, closed, entryOn, KINDS, requestWith, SETTINGS } from '../support/unit';

const MONDAY = '2026-05-04';
const write = async () => 'written';

function changing(from: Partial<Company>, to: Partial<Company>, given: Arrangement = {}) {
  const mocks = mocked({ actor: ADMIN, ...given });
  const company: Company = { revision: '1', settings: SETTINGS, holidays: [], kinds: KINDS };
  mocks.companyRepository.change.mockImplementation(async (work) => ({
    before: { ...company, ...from },
    after: { ...company, ...to },
    result: await work(),
  }));
  return mocks;
}

describe('changeCompanyHoliday', () => {
  const holiday = (more: Partial<CompanyHoliday> = {}) => ({
    holidays: [
      {
        ID: 'fete',
        date: MONDAY,
        name: 'Fete',
        dayFraction: 0.5,
        yearly: false,
        lastYear: null,
        region_code: null,
        ...more,
      },
    ],
  });

  test.each([
    [false, [MONDAY]],
    [true, [MONDAY, '2027-05-04']],
  ])('yearly: %s; it locks everybody and halves the target of %j', async (yearly, dates) => {
    const entries = ['2025-05-05', MONDAY, '2027-05-04'].map((date) => entryOn(date));
    const { command, personRepository, written } = changing({}, holiday({ yearly }), { entries });
    expect(await command('changeCompanyHoliday').execute('fete', write)).toBe('written');
    expectCalls(personRepository.lock, []);
    expect(written().updated).toMatchObject(dates.map((workDate) => ({ workDate, targetMinutes: 240 })));
  });

  test('another region’s holiday changes nothing, not even in a closed month', async () => {
    const { command, written } = changing({}, holiday({ region_code: 'BY' }), {
      ann: closed('2026-05'),
      entries: [entryOn(MONDAY)],
    });
    await command('changeCompanyHoliday').execute('fete', write);
    expect(written()).toEqual(NOTHING_WRITTEN);
  });

  test('a holiday that is deleted within approved vacation becomes a day of it', async () => {
    const request = requestWith({ status: 'approved', fromDate: MONDAY, toDate: '2026-05-05', days: 1 });
    const entries = [entryOn('2026-05-05', { entryType_code: 'V' }, { absenceRequest_ID: 'request' })];
    const { command, savedRequests, written } = changing(
      holiday({ dayFraction: 1 }),
      {},
      { requests: [request], entries },
    );
    await command('changeCompanyHoliday').execute('fete', write);
    expect(written().created).toMatchObject([{ workDate: MONDAY, entryType_code: 'V', absenceRequest_ID: 'request' }]);
    expect(savedRequests()).toEqual([{ ...request, days: 2 }]);
  });

  test.each([
    [{ dayFraction: 0.3 }, ['validation', 'BAD_DAY_FRACTION', 0.3]],
    [{}, ['conflict', 'MONTH_CLOSED', MONDAY, '2026-05', 'Ann']],
  ])('refuses %j in a closed month', async (more, error) => {
    const { command } = changing({}, holiday(more), { ann: closed('2026-05') });
    expect(await refusal(command('changeCompanyHoliday').execute('fete', write))).toEqual(error);
  });
});

describe('changeSettings', () => {
  const to = (change: Partial<Settings>) => changing({}, { settings: { ...SETTINGS, ...change } });

  test('records the fields that changed', async () => {
    const { command, history } = to({ defaultBreakMinutes: 360 });
    expect(await command('changeSettings').execute(write)).toBe('written');
    expect(history()).toMatchObject([
      { subject: 'Customizing', field: 'defaultBreakMinutes', oldValue: '30', newValue: '360' },
    ]);
  });

  test.each([
    [{ timeZone: 'Europe/Bielefeld' }, ['validation', 'UNKNOWN_TIME_ZONE', 'Europe/Bielefeld']],
    [{ vacationCarryOverUntil: '02-29' }, ['validation', 'BAD_MONTH_AND_DAY', '02-29']],
    [{ defaultBreakMinutes: 361 }, ['validation', 'BREAK_TOO_LONG', 361, 360]],
  ])('refuses %j', async (change, error) => {
    expect(await refusal(to(change).command('changeSettings').execute(write))).toEqual(error);
  });
});

describe('changeEntryType', () => {
  const own: KindRow = { code: 'EDU', name: 'Education', basedOn_code: 'L', daysPerYear: null };
  const builtIn = (code: string, daysPerYear: number | null = null) => ({
    code,
    name: code,
    basedOn_code: null,
    daysPerYear,
  });

  function turning(before: KindRow | undefined, after: KindRow | undefined, isUsed = false) {
    const mocks = changing({}, {});
    mocks.companyRepository.findKind.mockResolvedValueOnce(before).mockResolvedValueOnce(after);
    mocks.referenceRepository.isUsed.mockResolvedValue(isUsed);
    return { ...mocks, work: mocks.command('changeEntryType').execute((before ?? after)!.code, write) };
  }

  test.each([
    ['adds a kind', undefined, own, { action: 'create', subjectID: 'EDU' }],
    ['limits a built-in absence', builtIn('L'), builtIn('L', 5), { field: 'daysPerYear', newValue: '5' }],
    ['deletes a kind that nothing uses', own, undefined, { action: 'delete', subjectID: 'EDU' }],
  ])('%s, with everybody locked, and records that', async (_name, before, after, row) => {
    const { work, personRepository, history } = turning(before, after);
    expect(await work).toBe('written');
    expectCalls(personRepository.lock, []);
    expect(history()).toMatchObject([{ subject: 'EntryTypes', ...row }]);
  });

  test.each([
    ['another base', own, { ...own, basedOn_code: 'V' }, ['validation', 'KIND_CANNOT_CHANGE', 'EDU']],
    [
      'work for a base',
      undefined,
      { ...own, basedOn_code: 'W' },
      ['validation', 'KIND_NEEDS_BASE', { terms: [...'VLTFGSKUME'].map((code) => `notice.type.${code}`) }],
    ],
    ['a blank name', undefined, { ...own, name: ' ' }, ['validation', 'KIND_NEEDS_NAME']],
    ['a code that differs only by case', undefined, { ...own, code: 'v' }, ['validation', 'BAD_KIND_CODE', 'v']],
    ['a code with a blank', undefined, { ...own, code: 'A B' }, ['validation', 'BAD_KIND_CODE', 'A B']],
    ['a limit on work', builtIn('W'), builtIn('W', 5), ['validation', 'KIND_TAKES_NO_LIMIT', 'W']],
    ['to delete a built-in kind', builtIn('L'), undefined, ['conflict', 'KIND_IS_BUILT_IN', 'L']],
    ['to delete a kind in use', own, undefined, ['conflict', 'CODE_IN_USE', 'EDU']],
  ])('refuses %s', async (_name, before, after, error) => {
    expect(await refusal(turning(before, after, true).work)).toEqual(error);
  });
});

describe('changeProject', () => {
  const project = { ID: 'apollo', number: null, name: 'Apollo', active: true, billable: false, budgetHours: null };

  function leaving(after: (typeof project)[], isUsed: boolean) {
    const mocks = mocked({ actor: ADMIN });
    mocks.projectRepository.findMany.mockResolvedValueOnce([project]).mockResolvedValueOnce(after);
    mocks.historyRepository.snapshots.mockResolvedValueOnce([project]).mockResolvedValueOnce(after);
    mocks.referenceRepository.isUsed.mockResolvedValue(isUsed);
    return { ...mocks, work: mocks.command('changeProject').execute('apollo', write) };
  }

  test.each([
    ['deactivates a project in use', [{ ...project, active: false }], true, { field: 'active', newValue: 'false' }],
    ['deletes one that is not', [], false, { action: 'delete' }],
  ])('%s, and records that', async (_name, after, isUsed, row) => {
    const { work, history } = leaving(after, isUsed);
    expect(await work).toBe('written');
    expect(history()).toMatchObject([{ subject: 'Projects', subjectID: 'apollo', ...row }]);
  });

  test('does not delete a project in use', async () => {
    expect(await refusal(leaving([], true).work)).toEqual(['conflict', 'PROJECT_IN_USE', 'Apollo']);
  });
});
