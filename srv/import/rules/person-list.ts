import type { PersonName } from '../../people/rules/person';
import { distinct, groupBy } from '../../shared/collections';
import { NameIndex } from '../../shared/name-index';
import { folded } from '../../shared/words';
import { PERSON_FIELDS, type Field } from './fields';
import { Fault } from './source-row';

/** A row, or the labels above a header. */
export interface Naming {
  value(field: Field): string;
}

const wordsOf = (text: string): string[] => folded(text).match(/\p{L}+/gu) ?? [];
const keyOf = (words: string[]): string => words.toSorted().join(' ');
const TITLE = /\b(dr|prof|herr|frau|mr|mrs|ms)\b\.?/gi;
const MOST_WORDS = 4;

/** The people for whom the caller may import. Anybody else looks the same, whether they exist or not. */
export class PersonList {
  private readonly byLogin: NameIndex<PersonName>;
  private readonly byNumber: NameIndex<PersonName>;
  private readonly byName: NameIndex<PersonName>;
  /** By the words of the name in any order, without titles such as Dr. */
  private readonly byWords: Map<string, PersonName[]>;

  constructor(
    private readonly people: PersonName[],
    private readonly isEverybody: boolean,
  ) {
    this.byLogin = new NameIndex(people, ({ ID }) => [ID]);
    this.byNumber = new NameIndex(people, ({ personnelNumber }) => [personnelNumber]);
    this.byName = new NameIndex(people, ({ name }) => [name, name.replace(/^(.+) (\S+)$/, '$2, $1')]);
    this.byWords = groupBy(people, ({ name }) => keyOf(wordsOf(name.replace(TITLE, ''))));
  }

  /** The login of the person whom the row names. */
  find(row: Naming): string | Fault | undefined {
    const field = PERSON_FIELDS.find((each) => row.value(each));
    if (!field) return undefined;
    const name = this.nameIn(row, field);
    const found = this.candidates(row, field, name);
    if (found.length > 1) return new Fault(field, 'IMPORT_PERSON_AMBIGUOUS', [name, found.length]);
    if (found[0]) return found[0].ID;
    return this.isEverybody
      ? new Fault(field, 'IMPORT_UNKNOWN_PERSON', [name])
      : new Fault(field, 'IMPORT_NOT_YOU', [name], 'forbidden');
  }

  /** The people whose whole name stands somewhere in the text. */
  within(text: string): string[] {
    const words = wordsOf(text.replace(TITLE, ''));
    const found = [...this.byLogin.find(text)];
    for (let length = MOST_WORDS; length > 1 && found.length === 0; length--) {
      for (let at = 0; at + length <= words.length; at++)
        found.push(...(this.byWords.get(keyOf(words.slice(at, at + length))) ?? []));
    }
    return distinct(found.map(({ ID }) => ID));
  }

  /** The people who have this word in their name. */
  sharing(word: string): string[] {
    const wanted = folded(word);
    return this.people.filter(({ name }) => wordsOf(name).includes(wanted)).map(({ ID }) => ID);
  }

  /** The caller, on whose own sheet "Erika" or "E. Musterfrau" is name enough. */
  shortFor(text: string): string | undefined {
    const [only] = this.isEverybody ? [] : this.people;
    const [words, own] = [wordsOf(text), wordsOf(only?.name ?? '')];
    const fits = (word: string): boolean => own.some((each) => each === word || each.charAt(0) === word);
    return words.some((word) => word.length > 1) && words.every(fits) ? only?.ID : undefined;
  }

  private nameIn(row: Naming, field: Field): string {
    const isPart =
      field === 'lastName' ||
      (field === 'name' && row.value('firstName') !== '' && !row.value(field).includes(`${row.value('firstName')} `));
    return (isPart ? `${row.value('firstName')} ${row.value(field)}`.trim() : row.value(field)).slice(0, 300);
  }

  private candidates(row: Naming, field: Field, name: string): PersonName[] {
    if (field === 'personnelNumber') return this.byNumber.find(name);
    // Kimai has a user name beside the e-mail address, and either can be the login here.
    const tries = [this.byLogin.find(name), this.byLogin.find(row.value('user'))];
    // An address that is nobody's login is not overruled by a name, which two people can share.
    if (field !== 'login')
      tries.push(
        this.byName.find(name),
        this.byName.find(row.value('name')),
        this.byWords.get(keyOf(wordsOf(name.replace(TITLE, '')))) ?? [],
      );
    if (field === 'name') tries.push(this.byName.find(`${row.value('firstName')} ${row.value('lastName')}`));
    return tries.find((found) => found.length > 0) ?? [];
  }
}
