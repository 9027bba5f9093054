import cds from '@sap/cds';
import { isOperand, nameOf, selectOf, type Operand, type Select, type Token } from '../cap/cqn';
import type { HandlerRegistry } from '../cap/registry';

const NET = 'workedMinutes + plannedMinutes';
const DIFFERENCE = `(${NET} + creditedMinutes - targetMinutes)`;
const MINUTES_OF = {
  durationHoursNet: NET,
  durationHoursGross: `${NET} + breakMin`,
  expectedDailyHoursDec: 'targetMinutes',
  overtimeHours: `case when ${DIFFERENCE} > 0 then ${DIFFERENCE} else 0 end`,
  undertimeHours: `case when ${DIFFERENCE} < 0 then 0 - ${DIFFERENCE} else 0 end`,
};

/** What takes the place of an aggregate of a field, if anything does. */
type Exact = (func: string, field: string) => string | undefined;

/** A day's hours are rounded, so their sums come from the minutes. */
const ofMinutes: Exact = (func, field) =>
  Object.hasOwn(MINUTES_OF, field) && ['sum', 'average', 'avg'].includes(func)
    ? `round(cast(${func === 'sum' ? 'sum' : 'avg'}(${MINUTES_OF[field as keyof typeof MINUTES_OF]}) as Double) * 100 / 60) / 100`
    : undefined;

/** An average of the rows' shares would weigh five minutes like five hours. */
const weighted: Exact = (_func, field) =>
  field === 'billablePercent' ? 'cast(sum(billableMinutes) as Double) * 100 / sum(minutes)' : undefined;

export function exactAggregates(registry: HandlerRegistry): void {
  for (const [entity, exact] of [
    ['TimeEntries', ofMinutes],
    ['ProjectHours', weighted],
  ] as const) {
    registry.before('READ', entity, (req) => void rewrite(selectOf(req), exact));
  }
}

/** False if the query leaves out fields that one around it would need. */
function rewrite(select: Select | undefined, exact: Exact): boolean {
  if (!select) return true;
  if (!rewrite(select.from.SELECT, exact)) return false;
  const replaced = (token: Token): Token => {
    if (!isOperand(token)) return token;
    if (token.xpr) return { ...token, xpr: token.xpr.map(replaced) };
    const [field, ...rest] = token.args?.[0]?.ref ?? [];
    const expression = token.func && field && rest.length === 0 ? exact(token.func, nameOf(field)) : undefined;
    return expression
      ? { ...(cds.parse.expr(expression) as Operand), as: token.as, cast: { type: 'cds.Double' } }
      : token;
  };
  select.columns &&= select.columns.map(replaced);
  // A filter after the grouping repeats the aggregate.
  select.having &&= select.having.map(replaced);
  return (select.columns ?? ['*']).includes('*');
}
