import { readFileSync } from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { parseHours } from '../../app/my-time/src/lib/hours';

const ROOT = path.join(__dirname, '..', '..');
const UNIT = /\bmin(utes|uten)?\b/i;

function load(name: string, ...dependencies: unknown[]) {
  let exported: any;
  const define = (_names: string[], factory: (...all: unknown[]) => unknown) => (exported = factory(...dependencies));
  runInNewContext(readFileSync(path.join(ROOT, 'app/back-office/webapp/columns', name), 'utf8'), {
    sap: { ui: { define } },
    document: { documentElement: { lang: 'de-DE' } },
  });
  return exported;
}

const hours = load('hours.js');

test.each([
  ['38,5', 2310],
  ['38.5', 2310],
  [' 38:30 ', 2310],
  ['7,7 h', 462],
  ['8', 480],
  ['−0:45', -45],
  ['-0', 0],
  ['1.200', undefined],
  ['7:60', undefined],
  ['eight', undefined],
])('the back office reads %s as My Time does', (text, minutes) => {
  expect([hours.parse(text), parseHours(text, true)]).toEqual([minutes, minutes]);
});

test('it reads back whatever it shows', () => {
  const all = Array.from({ length: 4001 }, (_, index) => (index - 2000) * 499);
  expect(all.map((minutes) => hours.parse(hours.format(minutes)))).toEqual(all);
});

test('ranges and the history are in hours', () => {
  expect(hours.inText('Enter a value between -1000000 and 1440.')).toBe('Enter a value between −16666:40 and 24:00.');
  expect(load('format.js', hours).value({}, 'Contracts', null, 'mondayMinutes: 462\ndaysPerWeek: 2')).toBe(
    'mondayMinutes: 7:42\ndaysPerWeek: 2',
  );
});

test('the history has words for codes, flags and dates, and leaves typed text as it is', () => {
  const labels = { '=false': 'Nein', 'EntryTypes=W': 'Arbeit', 'status=approved': 'Genehmigt' };
  const stored = [
    'entryType_code: W',
    'nextDay: false',
    'status: approved',
    'toDate: 2026-05-04',
    'days: 0.5',
    'note: false',
  ];
  expect(load('format.js', hours).value(labels, 'TimeEntries', null, stored.join('\n')).split('\n')).toEqual([
    ...[
      'entryType_code: Arbeit',
      'nextDay: Nein',
      'status: Genehmigt',
      'toDate: 04.05.2026',
      'days: 0,5',
      'note: false',
    ],
  ]);
});

test.each(['i18n', 'i18n_de'])('each label of %s that names minutes is one that it turns into hours', (bundle) => {
  const labels = readFileSync(path.join(ROOT, '_i18n', `${bundle}.properties`), 'utf8').matchAll(/^(\w+)=(.*)$/gm);
  const inMinutes = [...labels].filter(([, , label]) => UNIT.test(label!));
  expect(inMinutes.length).toBeGreaterThan(30);
  const left = inMinutes.filter(([, key, label]) => !hours.isDuration(key) || UNIT.test(hours.label(label)));
  expect(left.map(([line]) => line)).toEqual([]);
});
