import type { Person } from '../../people/rules/person';
import { distinct } from '../../shared/collections';
import { ConflictError, ValidationError } from '../../shared/errors';
import { NameIndex } from '../../shared/name-index';
import { bareAddress, naturalName, type Identity } from './listed-person';

type Member = Pick<Person, 'ID' | 'name' | 'email' | 'personnelNumber'>;

const addressesOf = ({ ID, email }: Member): (string | null)[] => [ID, email];
/** To payroll, 007 is 7. */
const plainNumber = (number: string | null | undefined): string => number?.replace(/^0+(?=\d+$)/, '') ?? '';
export const isSameNumber = (one: string | null, other: string | null): boolean =>
  plainNumber(one) === plainNumber(other);

/** Everybody there will be once the list is in: those who are stored, and those of its rows. */
export class Roster {
  private readonly members: Map<string, Member>;
  private readonly storedByLogin: NameIndex<Member>;
  private readonly storedByMail: NameIndex<Member>;
  private readonly lines = new Map<string, number>();
  private indexes?: Record<'address' | 'name' | 'number' | 'lastName', NameIndex<Member>>;

  constructor(stored: Member[]) {
    this.members = new Map(stored.map((person) => [person.ID, person]));
    this.storedByLogin = new NameIndex(stored, ({ ID }) => [ID]);
    this.storedByMail = new NameIndex(stored, ({ email }) => [email]);
  }

  /** Gives the login of the stored person whom the row means, or else of a new one. Add every row before asking. */
  add({ login, name, email, personnelNumber }: Identity, line: number): string {
    const byLogin = this.storedByLogin.find(login);
    const [stored, another] = byLogin.length > 0 || login !== email ? byLogin : this.storedByMail.find(login);
    if (another) throw new ValidationError('STAFF_AMBIGUOUS', [], 'email');
    const ID = stored?.ID ?? login;
    const earlier = this.lines.get(ID.toLowerCase());
    if (earlier) throw new ValidationError('STAFF_TWICE', [earlier], 'email');
    const fullName = name ?? stored?.name;
    if (!fullName) throw new ValidationError('STAFF_NAME_MISSING', [], 'name');
    this.lines.set(ID.toLowerCase(), line);
    this.members.set(ID, {
      ID,
      name: fullName,
      email: email ?? stored?.email ?? null,
      personnelNumber: personnelNumber ?? stored?.personnelNumber ?? null,
    });
    return ID;
  }

  /** A known number under a new address is most likely a colleague who would be there twice. */
  assertOwnNumber(ID: string, { personnelNumber }: Identity): void {
    const other = this.index()
      .number.find(plainNumber(personnelNumber))
      .find((each) => each.ID !== ID);
    if (other) throw new ConflictError('STAFF_NUMBER_TAKEN', [other.name, other.ID], 'personnelNumber');
  }

  /** Whether somebody else has the name. */
  namesake(ID: string): Member | undefined {
    return this.index()
      .name.find(this.members.get(ID)?.name ?? '')
      .find((each) => each.ID !== ID);
  }

  /** The login of whomever a cell names: by address, name, personnel number or last name. */
  find(text: string, field: 'approver' | 'deputy'): string | undefined {
    if (!text) return undefined;
    const { address, name, number, lastName } = this.index();
    const bare = naturalName(text.slice(0, 300).replace(/^(herr|frau|hr|fr|mrs?|ms)\.? /i, ''));
    const tries = [
      address.find(bareAddress(text)),
      name.find(bare),
      number.find(plainNumber(text)),
      lastName.find(bare),
    ];
    const found = distinct(tries.find((each) => each.length > 0) ?? []);
    if (found.length === 1) return found[0]?.ID;
    throw new ValidationError(found.length > 1 ? 'STAFF_AMBIGUOUS' : 'STAFF_UNKNOWN_PERSON', [], field);
  }

  nameOf(ID: string | null): string | null {
    return ID && (this.members.get(ID)?.name ?? ID);
  }

  private index(): NonNullable<Roster['indexes']> {
    const by = (namesOf: (member: Member) => (string | null)[]): NameIndex<Member> =>
      new NameIndex([...this.members.values()], namesOf);
    return (this.indexes ??= {
      address: by(addressesOf),
      name: by(({ name }) => [name, name.replace(/^(.+) (\S+)$/, '$2 $1')]),
      number: by(({ personnelNumber }) => [plainNumber(personnelNumber)]),
      lastName: by(({ name }) => [name.split(' ').at(-1) ?? null]),
    });
  }
}
