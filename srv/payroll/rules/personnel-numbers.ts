import type { Person } from '../../people/rules/person';
import { groupBy } from '../../shared/collections';

type Numbered = Pick<Person, 'personnelNumber'>;

export const numberOf = ({ personnelNumber }: Numbered): string => personnelNumber?.trim() ?? '';

/** DATEV's own numbers. Any other is the company's, which a file must announce. */
const isDatevNumber = (number: string): boolean => /^\d{1,5}$/.test(number) && Number(number) > 0;

/** It fits Windows-1252, holds no delimiter, and a spreadsheet takes it for no formula. */
export const fitsARow = (number: string): boolean => /^[\dA-Za-zÀ-ÖØ-öø-ÿ][\w ./À-ÖØ-öø-ÿ-]*$/.test(number);

/** 042 and 42 are one person to a payroll program. */
const identityOf = (number: string): string => number.replace(/^0+(?=\d+$)/, '').toLowerCase();

export const isSameNumber = (one: string, other: string): boolean => identityOf(one) === identityOf(other);

/** Whether these people are known by the company's own numbers. One that is missing or unusable says nothing. */
export const haveOwnNumbers = (people: Numbered[]): boolean =>
  people.map(numberOf).some((number) => fitsARow(number) && !isDatevNumber(number));

/** Those whose number somebody else among them has too. */
export const sharingNumbers = <T extends Numbered>(people: T[]): T[] =>
  [...groupBy(people.filter(numberOf), (person) => identityOf(numberOf(person))).values()]
    .filter((same) => same.length > 1)
    .flat();

const COLLATOR = new Intl.Collator('de', { numeric: true });
export const byNumber = (one: Numbered, other: Numbered): number => COLLATOR.compare(numberOf(one), numberOf(other));
