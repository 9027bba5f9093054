import { randomUUID } from 'node:crypto';
import type { Session } from '../../cap/session';
import type { Transactions } from '../../cap/transactions';
import type { NamedWageType } from '../../company/rules/wage-types';
import type { WageTypeRepository } from '../../company/wage-type-repository';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { isClosed, NO_MONTHS, onlyMonth, type Person } from '../../people/rules/person';
import { batchesOf } from '../../shared/batches';
import { indexBy, pick } from '../../shared/collections';
import { monthPeriod, type IsoMonth } from '../../shared/dates';
import { ConflictError } from '../../shared/errors';
import type { Language } from '../../shared/language';
import { checkedMonth } from '../../shared/periods';
import type { SystemClock } from '../../shared/system-clock';
import type { PayrollRunRepository, RunPart } from '../payroll-run-repository';
import {
  hasPayout,
  isNews,
  mustBeClosed,
  termsIn,
  type Comparison,
  type PayrollRunService,
} from '../payroll-run-service';
import type { PayrollRunValidator } from '../payroll-run-validator';
import { keyed, termsDiffer } from '../rules/pay-lines';
import { byNumber, haveOwnNumbers, numberOf } from '../rules/personnel-numbers';
import { inForce, type Handover, type PayrollRun } from '../rules/run';
import type { Timesheet } from '../rules/timesheet';
import type { TimesheetService } from '../timesheet-service';

interface Dependencies {
  personRepository: PersonRepository;
  payrollRunRepository: PayrollRunRepository;
  wageTypeRepository: WageTypeRepository;
  personContexts: PersonContextService;
  payrollRuns: PayrollRunService;
  timesheets: TimesheetService;
  payrollRunValidator: PayrollRunValidator;
  session: Session;
  systemClock: SystemClock;
  transactions: Transactions;
}

export interface PayrollRunInput {
  year: number;
  month: number;
  /** Leaves out those whose month is not closed. */
  partial?: boolean | null;
  /** Hands everything over again, as if there had been no run. */
  afresh?: boolean | null;
  language?: Language;
}

/** What a run is made from, and what it has gathered so far. */
interface Making {
  month: IsoMonth;
  language: Language;
  runsSoFar: number;
  /** The runs that it differs from. */
  earlier: PayrollRun[];
  wageTypes: Map<string, NamedWageType>;
  /** Everybody of whom it could have something to say. */
  people: Person[];
  open: Person[];
  parts: { person: Person; formerNumber?: string; part: RunPart }[];
}

const PEOPLE_A_PAGE = 25;

/** Reads in short transactions, so that others keep working, and stores the run in one. Call it outside any. */
export class CreatePayrollRun {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: PayrollRunInput): Promise<PayrollRun> {
    const { transactions, payrollRunValidator: validator } = this.deps;
    const month = checkedMonth(input.year, input.month);
    const making = await transactions.run(() => this.begin(month, input));
    for (const people of batchesOf(making.people, PEOPLE_A_PAGE)) {
      await transactions.run(() =>
        this.gather(
          making,
          people.map(({ ID }) => ID),
        ),
      );
    }
    if (!input.partial) validator.assertNoneOpen(making.open, month);
    if (making.parts.length === 0) {
      throw new ConflictError(making.earlier.length > 0 ? 'PAYROLL_UNCHANGED' : 'PAYROLL_NOTHING_CLOSED', [month]);
    }
    return transactions.run(() => this.store(making, Boolean(input.afresh)));
  }

  private async begin(month: IsoMonth, { partial, afresh, language }: PayrollRunInput): Promise<Making> {
    const { personRepository, personContexts, payrollRunRepository, wageTypeRepository, session } = this.deps;
    const runs = await payrollRunRepository.ofMonth(month);
    const earlier = afresh ? [] : inForce(runs);
    const handedOver = await payrollRunRepository.peopleIn(earlier.map(({ ID }) => ID));
    const everybody = await personContexts.ofAll(await personRepository.findAll(onlyMonth(month)));
    const counted = everybody.filter((context) => mustBeClosed(context, month));
    const open = counted.map(({ person }) => person).filter((person) => !isClosed(person, month));
    if (!partial) this.deps.payrollRunValidator.assertNoneOpen(open, month);
    const people = everybody
      .filter((each) => mustBeClosed(each, month) || hasPayout(each, month) || handedOver.has(each.person.ID))
      .map(({ person }) => person);
    const wageTypes = indexBy(await wageTypeRepository.all(), ({ code }) => code);
    return {
      month,
      language: language ?? session.language(),
      runsSoFar: runs.length,
      earlier,
      wageTypes,
      people,
      open: [],
      parts: [],
    };
  }

  private async gather(making: Making, ids: string[]): Promise<void> {
    const { personRepository, personContexts, payrollRuns, timesheets } = this.deps;
    const { month, earlier } = making;
    // Nobody reopens a month between the reading of its lines and of its sheet.
    await personRepository.lock(ids);
    const contexts = await personContexts.ofAll(await personRepository.findMany(ids));
    if (contexts.length < ids.length) throw new ConflictError('PAYROLL_CHANGED_MEANWHILE', [month]);
    const compared = await payrollRuns.compare(contexts, month, earlier);
    making.open.push(...compared.filter(({ lines }) => !lines).map(({ context }) => context.person));
    const news = compared.filter((each) => isNews(each, month));
    const sheets = await timesheets.ofAll(
      news.map(({ context }) => context),
      month,
    );
    news.forEach((each, index) => {
      const [{ person }, sheet] = [each.context, sheets[index] as Timesheet];
      const handover = handoverOf(making, each, sheet);
      this.deps.payrollRunValidator.assertRows(handover, month);
      making.parts.push({
        person,
        formerNumber: each.former?.length ? each.formerNumber : undefined,
        part: { user_ID: person.ID, handover: JSON.stringify(handover), sheet: JSON.stringify(sheet) },
      });
    });
  }

  private async store(
    { month, language, runsSoFar, people, open, parts }: Making,
    afresh: boolean,
  ): Promise<PayrollRun> {
    const { personRepository, personContexts, payrollRunRepository, payrollRunValidator, session, systemClock } =
      this.deps;
    payrollRunValidator.assertNumbers(
      parts.map(({ person }) => person),
      people,
      month,
    );
    payrollRunValidator.assertSameNumbers(parts, month);
    // Of two admins, the second waits here and then finds the first one's run.
    await personRepository.lock();
    const now = indexBy(await personRepository.findAll(NO_MONTHS), ({ ID }) => ID);
    const isAsRead = ({ ID, personnelNumber }: Person): boolean => now.get(ID)?.personnelNumber === personnelNumber;
    const runs = await payrollRunRepository.ofMonth(month);
    if (runs.length !== runsSoFar || !people.every(isAsRead) || !parts.every(({ person }) => isAsRead(person))) {
      throw new ConflictError('PAYROLL_CHANGED_MEANWHILE', [month]);
    }
    const { companyName, datevConsultant, datevClient } = (await personContexts.companyContext()).settings;
    const run: PayrollRun = {
      ...{ ID: randomUUID(), month, number: runsSoFar + 1, afresh: afresh && runsSoFar > 0, language, companyName },
      ...{ createdAt: systemClock.now().toISOString(), createdBy: session.actor().id },
      ...{ people: parts.length, leftOut: open.length, ownNumbers: haveOwnNumbers(people) },
      ...(datevConsultant && datevClient
        ? { datevConsultant, datevClient }
        : { datevConsultant: null, datevClient: null }),
    };
    await payrollRunRepository.add(
      run,
      parts.toSorted((a, b) => byNumber(a.person, b.person)).map(({ part }) => part),
    );
    return run;
  }
}

function handoverOf(
  { month, wageTypes, language }: Making,
  { context, lines = [], former = [], formerTerms }: Comparison,
  sheet: Timesheet,
): Handover {
  const nameOf = ({ code }: { code: string }): [string, string] => [code, wageTypes.get(code)?.names[language] ?? code];
  const { trackingFrom } = context.person;
  const employedFrom = context.calendar.employedPart(monthPeriod(month))?.from;
  const terms = termsIn(context, month);
  return {
    name: context.person.name,
    personnelNumber: numberOf(context.person),
    ...(trackingFrom && employedFrom && employedFrom < trackingFrom && { countedFrom: trackingFrom }),
    terms,
    ...(formerTerms && termsDiffer(terms, formerTerms) && { hasNewTerms: true }),
    lines: keyed(lines, wageTypes),
    former,
    names: Object.fromEntries([...lines, ...former].map(nameOf)),
    figures: {
      ...pick(sheet.balance, ['targetMinutes', 'workedMinutes', 'closingMinutes']),
      ...pick(sheet, ['vacationDays', 'sickDays']),
    },
  };
}
