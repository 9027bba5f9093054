import { assertOpen } from '../../people/rules/closed-month-guard';
import type { Contract } from '../../people/rules/contract';
import type { Person } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import type { Settings } from '../../company/rules/company';
import { isPresent } from '../../shared/collections';
import { contains, monthOf, type IsoDate } from '../../shared/dates';
import { ConflictError, message, ValidationError, type Message } from '../../shared/errors';
import { differenceOf, termsOf, type Terms } from './listed-contract';
import type { ListedPerson } from './listed-person';

/** How a row that differs from what is stored is meant. Without either, it is a conflict. */
export interface Intent {
  /** The terms change on that date, for rows that give none of their own. */
  changesFrom?: IsoDate;
  /** What is stored was a mistake. */
  overwrite?: boolean;
}

export interface ContractPlan {
  /** `employment` starts one, `change` follows `former`, and `correction` takes its place. */
  kind: 'employment' | 'change' | 'correction';
  former?: Contract;
  validFrom: IsoDate;
  terms: Terms;
}

/** For somebody without a contract. A row that gives neither a start nor hours leaves them without. */
export function firstContract(
  { start, terms }: ListedPerson,
  settings: Settings,
  warnings: Message[],
): ContractPlan | undefined {
  if (start) return { kind: 'employment', validFrom: start, terms: termsOf(terms, settings, warnings) };
  if ([terms.weeklyMinutes, terms.monthlyMinutes, terms.dayMinutes].some(isPresent))
    throw new ValidationError('STAFF_START_MISSING', [], 'start');
  warnings.push(message('STAFF_WITHOUT_CONTRACT', [], 'weeklyHours'));
  return undefined;
}

/** For somebody with contracts. Nothing, if they already say what the row says. */
export function contractPlan(
  context: PersonContext,
  listed: ListedPerson,
  intent: Intent,
  warnings: Message[],
): ContractPlan | undefined {
  const plan = planFor(context, listed, intent, warnings);
  if (plan)
    assertOpenFrom(context.person, plan.kind === 'correction' ? (plan.former as Contract).validFrom : plan.validFrom);
  return plan;
}

function planFor(
  context: PersonContext,
  listed: ListedPerson,
  intent: Intent,
  warnings: Message[],
): ContractPlan | undefined {
  const { person, calendar, settings } = context;
  const { start, terms } = listed;
  const plan = (kind: ContractPlan['kind'], former: Contract, validFrom: IsoDate): ContractPlan => ({
    kind,
    former,
    validFrom,
    terms: termsOf(terms, settings, warnings, former),
  });
  const [first, last] = [person.contracts[0] as Contract, person.contracts.at(-1) as Contract];
  if (start && !person.contracts.some(({ validFrom }) => validFrom === start)) {
    if (calendar.employment && start > calendar.employment.to) return plan('employment', last, start);
    if (person.contracts.length > 1) throw new ConflictError('STAFF_START_AMONG_SEVERAL', [first.validFrom], 'start');
    if (!intent.overwrite) throw new ConflictError('STAFF_START_DIFFERS', [first.validFrom], 'start');
    return plan('correction', first, start);
  }
  const employment = calendar.employmentOn(start ?? last.validFrom);
  const contracts = person.contracts.filter(({ validFrom }) => !employment || contains(employment, validFrom));
  const [earliest = first, latest = last] = [contracts[0], contracts.at(-1)];
  const from = listed.validFrom ?? intent.changesFrom;
  const held = from ? (contracts.findLast(({ validFrom }) => validFrom <= from) ?? earliest) : latest;
  const field = differenceOf(terms, held);
  if (!field) return undefined;
  // The list is older than a change that was made here since, or is ahead of it.
  const fitting = contracts.findLast((contract) => !differenceOf(terms, contract));
  if (fitting && !listed.validFrom) {
    if (fitting !== latest)
      warnings.push(message('STAFF_OLDER_CONTRACT', [fitting.validFrom, latest.validFrom], field));
    return undefined;
  }
  if (from && from > held.validFrom) {
    if (!calendar.employs(from)) throw new ValidationError('DATE_OUTSIDE_EMPLOYMENT', [from], 'validFrom');
    return plan('change', held, from);
  }
  if (!intent.overwrite) throw new ConflictError('STAFF_CONTRACT_DIFFERS', [held.validFrom], field);
  return plan('correction', held, held.validFrom);
}

/** Also for terms that move no balance: vacation days and the pay basis are a part of what was signed. */
function assertOpenFrom(person: Person, date: IsoDate): void {
  for (const { month } of person.closings) if (month >= monthOf(date)) assertOpen(person, `${month}-01`);
}
