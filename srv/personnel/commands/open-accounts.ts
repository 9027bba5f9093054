import type { SetOpeningBalance } from '../../administration/commands/set-opening-balance';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import type { AccessService } from '../../people/access-service';
import { isPresent } from '../../shared/collections';
import { yearOf } from '../../shared/dates';
import { message, ValidationError, type Message, type Outcome } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import { hundredths } from '../../shared/times';
import type { EffectService, Task } from '../effect-service';
import type { Effect } from '../rules/effect';
import type { Opening } from '../../people/rules/opening';

interface Dependencies {
  access: AccessService;
  vacationBalance: VacationBalanceService;
  setOpeningBalance: SetOpeningBalance;
  effects: EffectService;
}

/** Words the correction's text in the caller's language. */
export type Wording = (text: Message) => string;

export class OpenAccounts {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: Task & { opening: Opening }, word: Wording): Promise<Outcome<Effect>> {
    const context = await this.deps.access.forChanging(input.userId, 'administer');
    const from = checkedDate(input.opening.date, 'date');
    return this.deps.effects.of(input, context, { from }, () => this.open(input.userId, input.opening, word));
  }

  /** Without vacation days, the year's whole claim is left, and HR is warned unless the employment starts then. */
  async open(userId: string, opening: Opening, word: Wording): Promise<Message[]> {
    const { access, vacationBalance, setOpeningBalance } = this.deps;
    const [context, date] = [await access.forReading(userId), checkedDate(opening.date, 'date')];
    const employment = context.calendar.employmentOn(date);
    if (!employment) throw new ValidationError('DATE_OUTSIDE_EMPLOYMENT', [date], 'date');
    const claim = hundredths((await vacationBalance.ledger(context)).claim(employment, yearOf(date)));
    const { carriedDays, minutes } = opening;
    const vacationDays = opening.vacationDays ?? hundredths(claim + (carriedDays ?? 0));
    const reason = word(message('OPENING_BALANCE', [vacationDays]));
    await setOpeningBalance.execute({ userId, date, minutes: minutes ?? 0, vacationDays, carriedDays }, reason);
    const isGuessed = !isPresent(opening.vacationDays) && date > employment.from;
    return isGuessed ? [message('VACATION_LEFT_ASSUMED', [claim, String(yearOf(date))])] : [];
  }
}
