import { correctionFor, type SetOpeningBalance } from '../../administration/commands/set-opening-balance';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import { openingOf } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { isPresent } from '../../shared/collections';
import { later, yearOf, type IsoDate } from '../../shared/dates';
import { ConflictError, message, ValidationError, type Message } from '../../shared/errors';
import { hundredths } from '../../shared/times';
import { doubtsOf, figuresOf, hasFigures } from '../rules/listed-opening';
import type { ListedOpening } from '../rules/listed-person';
import { changesBetween, type Change } from '../rules/report';
import type { StaffRepository } from '../staff-repository';

interface Dependencies {
  staffRepository: StaffRepository;
  vacationBalance: VacationBalanceService;
  setOpeningBalance: SetOpeningBalance;
}

export interface OpeningRequest {
  listed: ListedOpening;
  /** Of the employment that the row is about. */
  start?: IsoDate;
  /** The accounts start with this row, so there is nothing to overwrite. */
  isFirst: boolean;
  overwrite?: boolean;
  /** Their contract was corrected, which must not move the days left that the row states. */
  isCorrected: boolean;
  translate: (message: Message) => string;
}

const COLUMNS: Record<string, string> = {
  openingDate: 'openingDate',
  openingMinutes: 'balance',
  openingDays: 'vacationLeft',
  carriedDays: 'carriedDays',
};

/** Opens a person's accounts as their row says, unless they were opened just so. A step of `ImportPerson`. */
export class ImportOpening {
  constructor(private readonly deps: Dependencies) {}

  async execute(context: PersonContext, request: OpeningRequest, warnings: Message[]): Promise<Change[]> {
    const { staffRepository, vacationBalance, setOpeningBalance } = this.deps;
    const { person, calendar } = context;
    const { listed, isFirst } = request;
    const stored = openingOf(person);
    if (!calendar.employment || !calendar.tracked) {
      if (listed.minutes || listed.left) throw new ValidationError('STAFF_START_MISSING', [], 'start');
      return [];
    }
    const date = later(listed.date ?? stored?.date ?? calendar.tracked.from, calendar.employment.from);
    const employment = calendar.employmentOn(date);
    if (!employment) throw new ValidationError('DATE_OUTSIDE_EMPLOYMENT', [date], 'openingDate');
    if (!listed.date && request.start && request.start > employment.to) {
      if (hasFigures(listed)) warnings.push(message('STAFF_FIGURES_OF_RETURN', [date], 'balance'));
      return [];
    }
    const isNeeded = isFirst ? date > employment.from : date !== calendar.tracked.from;
    if (!stored && !isNeeded && !hasFigures(listed)) return [];

    const ledger = await vacationBalance.ledger(context);
    const claim = ledger.claim(employment, yearOf(date));
    const unlisted = { userId: person.ID, date, minutes: 0, vacationDays: 0 };
    // What an opening of nothing would store is what the stored one must be taken from.
    const zero = correctionFor(context, ledger, unlisted, '');
    const former = stored && {
      minutes: stored.minutes - zero.minutes,
      vacationDays: hundredths(stored.vacationDays + (stored.carriedDays ?? 0) - zero.vacationDays),
      carriedDays: stored.carriedDays ?? 0,
    };
    const figures = figuresOf(listed, claim, former);
    // A change of contract since then has moved the days left, and the same list must not move them back.
    const isAsListed =
      former &&
      !request.isCorrected &&
      isPresent(listed.left) &&
      listed.left === (await staffRepository.listedDays(person.ID));
    const changes = changesBetween(
      former && {
        openingDate: stored.date,
        openingMinutes: former.minutes,
        openingDays: isAsListed ? listed.left : former.vacationDays,
        carriedDays: former.carriedDays,
      },
      {
        openingDate: date,
        openingMinutes: figures.minutes,
        openingDays: figures.vacationDays,
        carriedDays: figures.carriedDays,
      },
    );
    if (!changes[0]) return [];
    if (!isFirst && !request.overwrite)
      throw new ConflictError(
        'STAFF_OPENING_DIFFERS',
        [stored?.date ?? calendar.tracked.from],
        COLUMNS[changes[0].field],
      );

    const reason = request.translate(message('OPENING_BALANCE', [figures.vacationDays]));
    const { ID } = await setOpeningBalance.execute({ ...unlisted, ...figures }, reason);
    await staffRepository.noteListedDays(ID, figures.vacationDays);
    if (!stored) warnings.push(...doubtsOf(listed, date, employment.from, claim));
    return changes;
  }
}
