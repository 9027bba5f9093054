import { admin } from '../../api/admin';
import { yearAndMonth, type IsoMonth } from '../../lib/dates';
import { isAwaited, isOpen, isSubmitted, type Status } from './status';

/** What can be done for many at once, and whom it concerns. */
export const STEPS = {
  remind: { action: 'remindOfMonths', concerns: isAwaited },
  submit: { action: 'submitMonths', concerns: isOpen },
  approve: { action: 'approveMonths', concerns: isSubmitted },
};
export type Step = keyof typeof STEPS;
export const STEP_NAMES = Object.keys(STEPS) as Step[];

export interface Outcome {
  step: Step;
  done: number;
  refused: { user_ID: string; userName: string; message: string }[];
}

/** Few enough that no request comes near its time limit. */
const PEOPLE_A_REQUEST = 50;

/** Reports after each request, so that what was done is known even if a later one is lost. */
export async function takeStep(
  step: Step,
  month: IsoMonth,
  rows: Status[],
  report: (outcome: Outcome) => void,
): Promise<void> {
  let outcome: Outcome = { step, done: 0, refused: [] };
  for (let start = 0; start < rows.length; start += PEOPLE_A_REQUEST) {
    const names = new Map(rows.slice(start, start + PEOPLE_A_REQUEST).map((row) => [row.user_ID, row.userName]));
    const { value } = await admin.ask<{ value: { user_ID: string; message: string }[] }>(STEPS[step].action, {
      ...yearAndMonth(month),
      userIds: [...names.keys()],
    });
    const refused = value.map((each) => ({ ...each, userName: names.get(each.user_ID) ?? each.user_ID }));
    outcome = { step, done: outcome.done + names.size - refused.length, refused: [...outcome.refused, ...refused] };
    report(outcome);
  }
}
