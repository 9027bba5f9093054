import { isDeepStrictEqual } from 'node:util';
import type { MonthFiguresRepository } from '../balances/month-figures-repository';
import { movementOf, NO_ENTRIES } from '../balances/rules/balance';
import { afterMonth, isFinal } from '../balances/rules/month-figures';
import { isClosed, onlyMonth } from '../people/rules/person';
import { idsOf, type PersonContext } from '../people/rules/person-context';
import { indexBy } from '../shared/collections';
import { monthOf, monthPeriod, type IsoMonth } from '../shared/dates';
import { message, type Message } from '../shared/errors';
import type { PayrollRunRepository } from './payroll-run-repository';
import { areSame, payLinesOf, payTermsIn, termsDiffer, type KeyedLine, type PayLine } from './rules/pay-lines';
import { inForce, type PayrollRun, type RunStanding } from './rules/run';

interface Dependencies {
  payrollRunRepository: PayrollRunRepository;
  monthFiguresRepository: MonthFiguresRepository;
}

/** A person's month beside what was handed over of it. */
export interface Comparison {
  context: PersonContext;
  /** Undefined while the month is still to be closed. */
  lines?: PayLine[];
  /** Undefined if no run has the person. */
  former?: KeyedLine[];
  /** The personnel number and the terms under which that was handed over. */
  formerNumber?: string;
  formerTerms?: string;
}

/** A month that the person's accounts count must be closed before it is paid. */
export const mustBeClosed = ({ calendar }: PersonContext, month: IsoMonth): boolean =>
  Boolean(calendar.trackedPart(monthPeriod(month)));

export const hasPayout = ({ person }: PersonContext, month: IsoMonth): boolean =>
  person.corrections.some(({ date, kind }) => kind === 'payout' && monthOf(date) === month);

export const termsIn = ({ calendar }: PersonContext, month: IsoMonth): string =>
  payTermsIn(month, (date) => calendar.contractOn(date));

/** Whether a run has something to say of the person that no run has said. */
export const isNews = ({ context, lines, former }: Comparison, month: IsoMonth): boolean =>
  lines !== undefined && (former ? !areSame(lines, former) : lines.length > 0 || mustBeClosed(context, month));

/** Holds closed months against the runs that were made of them. The contexts must have the month's closings. */
export class PayrollRunService {
  constructor(private readonly deps: Dependencies) {}

  async compare(contexts: PersonContext[], month: IsoMonth, runs: PayrollRun[]): Promise<Comparison[]> {
    if (contexts.length === 0) return [];
    const { payrollRunRepository, monthFiguresRepository } = this.deps;
    const ids = idsOf(contexts);
    const earlier = await payrollRunRepository.latestOf(
      runs.map(({ ID }) => ID),
      ids,
    );
    const figures = indexBy(await monthFiguresRepository.findIn(ids, onlyMonth(month)), ({ user_ID }) => user_ID);
    const payItems = await monthFiguresRepository.payItemsOf(ids, month);
    return contexts.map((context) => {
      const { person, calendar } = context;
      const [stored, items] = [figures.get(person.ID), payItems.get(person.ID)];
      const { lines: former, personnelNumber: formerNumber, terms: formerTerms } = earlier.get(person.ID) ?? {};
      const closed = isClosed(person, month) && isFinal(stored) && items ? stored : undefined;
      if (!closed && mustBeClosed(context, month)) return { context, former };
      // A month after leaving cannot be closed, yet its payout must reach payroll.
      const { payoutMinutes } = closed ?? movementOf(afterMonth(context, month), month, NO_ENTRIES);
      const lines = payLinesOf(closed ? (items ?? []) : [], -payoutMinutes, (date) => calendar.contractOn(date));
      return { context, lines, former, formerNumber, formerTerms };
    });
  }

  /** A change to a person can alter a month without touching a day, so whoever makes it must hear of those that are paid. */
  async warnings(context: PersonContext, former: PersonContext): Promise<Message[]> {
    const { ID, name, closings, contracts, trackingFrom } = context.person;
    if (trackingFrom === former.person.trackingFrom && isDeepStrictEqual(contracts, former.person.contracts)) return [];
    const months: IsoMonth[] = [];
    for (const { month } of closings) {
      const [from, formerFrom] = [context, former].map(
        ({ calendar }) => calendar.trackedPart(monthPeriod(month))?.from,
      );
      if (from === formerFrom && !termsDiffer(termsIn(context, month), termsIn(former, month))) continue;
      const standing = (await this.standing([context], month)).get(ID);
      if (standing && standing !== 'handedOver') months.push(month);
    }
    return months.length > 0 ? [message('CHANGES_PAID_MONTHS', [name, months.sort().join(', ')])] : [];
  }

  /** Those whom the runs of a month have, whether or not they still belong to it. */
  async peopleOf(month: IsoMonth): Promise<Set<string>> {
    const { payrollRunRepository } = this.deps;
    return payrollRunRepository.peopleIn(inForce(await payrollRunRepository.ofMonth(month)).map(({ ID }) => ID));
  }

  /** Of those among the people whom a run of the month has. */
  async standing(contexts: PersonContext[], month: IsoMonth): Promise<Map<string, RunStanding>> {
    const runs = inForce(await this.deps.payrollRunRepository.ofMonth(month));
    const compared = runs.length > 0 ? await this.compare(contexts, month, runs) : [];
    return new Map(
      compared
        .filter(({ former }) => former)
        .map((each) => [
          each.context.person.ID,
          !each.lines ? 'reopened' : isNews(each, month) ? 'changed' : 'handedOver',
        ]),
    );
  }
}
