import path from 'node:path';
import cds from '@sap/cds';
import { SETTING_GROUPS } from '../../app/my-time/src/hr/company/setting-groups';
import { parseDayAndMonth, parseDecimal, parseInteger } from '../../app/my-time/src/hr/company/typed-values';

test('the Company page has every setting, and each one in minutes as hours', async () => {
  const model = cds.linked(await cds.load(path.join(__dirname, '../../db/company.cds')));
  const notTyped = ['ID', 'revision', 'createdAt', 'createdBy', 'modifiedAt', 'modifiedBy', 'workStartMinute'];
  const { elements } = model.definitions['tagwerk.Customizing'] as unknown as { elements: object };
  const stored = Object.keys(elements).filter((name) => !notTyped.includes(name));
  const shown = Object.values(SETTING_GROUPS).flatMap((group) => Object.entries<string>(group));
  expect(shown.map(([name]) => name.replace(/_code$/, '')).sort()).toEqual(stored.sort());
  expect(shown.filter(([name, kind]) => name.endsWith('Minutes') !== (kind === 'hours'))).toEqual([]);
});

test('numbers and days are read as people type them, or not at all', () => {
  expect(['42', '0', '1.000', '-1', '4x'].map(parseInteger)).toEqual([42, 0, undefined, undefined, undefined]);
  expect(['2,5', '2.25', '1.200', '2,'].map((text) => parseDecimal(text, 2))).toEqual([
    2.5,
    2.25,
    undefined,
    undefined,
  ]);
  expect(['31.3.', '1/04', '03-31', '3103'].map(parseDayAndMonth)).toEqual(['03-31', '04-01', '03-31', undefined]);
});
