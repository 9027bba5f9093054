import { parseCellHours } from '../../app/my-time/src/lib/hours';
import { searchProjects } from '../../app/my-time/src/lib/project-search';

const PROJECTS = [
  { code: 'a', name: 'Büro Straße', number: 'P-10' },
  { code: 'b', name: 'Portal', number: 'P-1' },
  { code: 'c', name: 'Portal (Shop)', number: null },
];

test.each([
  ['', 'cab'],
  ['port', 'cb'],
  ['portal', 'bc'],
  ['p-1', 'ba'],
  ['STRASSE buro', 'a'],
  ['(', 'c'],
  ['null', ''],
])('a search for "%s" finds %s', (typed, codes) => {
  expect(searchProjects(PROJECTS, ['c'], typed).map(({ code }) => code)).toEqual([...codes]);
});

test('a cell takes hours, and refuses what could be read in two ways', () => {
  expect(['3', '2,5', '2.75', '1:30', ',5', '3h', ' '].map(parseCellHours)).toEqual([180, 150, 165, 90, 30, 180, 0]);
  expect(['1.30', '-1', '1:75', 'x'].map(parseCellHours)).toEqual([undefined, undefined, undefined, undefined]);
});
