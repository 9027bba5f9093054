import type { Transactions } from '../../cap/transactions';
import { distinct } from '../../shared/collections';
import { DomainError, ValidationError } from '../../shared/errors';
import { checkedMonth, type MonthInput } from '../../shared/periods';

/** A command on one person's month. */
export interface MonthStep {
  execute(input: MonthInput): Promise<unknown>;
}

export interface MonthsInput {
  year: number;
  month: number;
  userIds?: (string | null)[] | null;
}

export interface MonthRefusal {
  user_ID: string;
  error: DomainError;
}

/** Takes a step for many people, each in a transaction of their own. Call it outside any transaction. */
export class StepMonths {
  constructor(private readonly deps: { transactions: Transactions }) {}

  async execute(step: MonthStep, { year, month, userIds }: MonthsInput): Promise<MonthRefusal[]> {
    checkedMonth(year, month);
    // To the step, an empty login would mean the caller.
    if (!userIds?.length || !userIds.every((id): id is string => Boolean(id))) {
      throw new ValidationError('PEOPLE_REQUIRED', [], 'userIds');
    }
    const refusals: MonthRefusal[] = [];
    for (const userId of distinct(userIds)) {
      try {
        await this.deps.transactions.run(() => step.execute({ year, month, userId }));
      } catch (error) {
        if (!(error instanceof DomainError)) throw error;
        refusals.push({ user_ID: userId, error });
      }
    }
    return refusals;
  }
}
