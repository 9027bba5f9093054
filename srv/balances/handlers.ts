import { answerQuery, isFiltered } from '../cap/computed-entity';
import type { HandlerRegistry, Request } from '../cap/registry';
import { parameters } from '../cap/requests';
import type { ServiceContainer } from '../container/service-container';
import { decimalHours } from '../shared/times';

export function balanceHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getMonthlyBalance', (req) =>
    container.getCommand('getMonthlyBalance').execute(parameters<'getMonthlyBalance'>(req)),
  );
  registry.operation('getCurrentBalance', async (req) =>
    decimalHours(await container.getCommand('getCurrentBalance').execute(parameters<'getCurrentBalance'>(req).userId)),
  );
  registry.operation('getFlextime', () => container.getCommand('getFlextime').execute());
  registry.operation('getCalendar', (req) =>
    container.getCommand('getCalendar').execute(parameters<'getCalendar'>(req)),
  );
  registry.on('READ', 'MonthlyBalances', async (req) => {
    const month = (req.params[0] as { month?: string } | undefined)?.month;
    const scope = month === undefined ? listScope(req) : { month: String(month) };
    return answerQuery(req, await container.getCommand('listMonthlyBalances').execute(scope));
  });

  const yearly = [
    ['VacationBalances', 'getVacationBalance', container.getCommand('getVacationBalances')],
    ['SickLeaveBalances', 'getSickLeaveBalance', container.getCommand('getSickLeaveBalances')],
  ] as const;
  for (const [entity, action, command] of yearly) {
    registry.operation(action, async (req) => {
      const { year, userId } = parameters<typeof action>(req);
      return (await command.execute({ year }, userId))[0];
    });
    registry.on('READ', entity, async (req) => answerQuery(req, await command.execute(listScope(req))));
  }
}

const listScope = (req: Request): 'all' | 'recent' => (isFiltered(req) ? 'all' : 'recent');
