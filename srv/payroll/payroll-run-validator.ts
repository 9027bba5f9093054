import type { Person } from '../people/rules/person';
import type { IsoMonth } from '../shared/dates';
import { ConflictError, shortened } from '../shared/errors';
import { faultyLine } from './files/rows';
import { fitsARow, isSameNumber, numberOf, sharingNumbers } from './rules/personnel-numbers';
import type { Handover } from './rules/run';

type Named = Pick<Person, 'ID' | 'name' | 'personnelNumber'>;

const MOST_NAMES = 50;

function refuse(key: string, people: Named[], month: IsoMonth): void {
  if (people.length === 0) return;
  const names = people.slice(0, MOST_NAMES).map(({ name }) => shortened(name));
  const more = people.length > MOST_NAMES ? ` … (+${people.length - MOST_NAMES})` : '';
  throw new ConflictError(key, [month, names.join(', ') + more]);
}

export class PayrollRunValidator {
  assertNoneOpen(open: Named[], month: IsoMonth): void {
    refuse('PAYROLL_MONTHS_OPEN', open, month);
  }

  /** A number must also differ from those of the month's other people, whom another run has or will have. */
  assertNumbers(inRun: Named[], ofMonth: Named[], month: IsoMonth): void {
    refuse(
      'PERSONNEL_NUMBER_MISSING',
      inRun.filter((person) => !numberOf(person)),
      month,
    );
    refuse(
      'PERSONNEL_NUMBER_UNFIT',
      inRun.filter((person) => !fitsARow(numberOf(person))),
      month,
    );
    const sharing = sharingNumbers(ofMonth);
    const ids = new Set(sharing.map(({ ID }) => ID));
    if (inRun.some(({ ID }) => ids.has(ID))) refuse('PERSONNEL_NUMBER_TWICE', sharing, month);
  }

  /** A difference is right only for the number that had the rest. */
  assertSameNumbers(inRun: { person: Named; formerNumber?: string }[], month: IsoMonth): void {
    const renumbered = inRun.flatMap(({ person, formerNumber }) =>
      formerNumber && !isSameNumber(formerNumber, numberOf(person))
        ? { ...person, name: `${person.name} (${formerNumber})` }
        : [],
    );
    refuse('PERSONNEL_NUMBER_CHANGED', renumbered, month);
  }

  assertRows({ name, lines, names }: Handover, month: IsoMonth): void {
    const line = faultyLine(lines, month);
    if (line)
      throw new ConflictError('PAYROLL_ROW_FAULTY', [
        shortened(name),
        names[line.code] ?? line.code,
        line.date ?? month,
      ]);
  }
}
