import type { HandlerRegistry, Request } from '../cap/registry';
import { parameters, report } from '../cap/requests';
import type { ServiceContainer } from '../container/service-container';

export function generationHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  const command = container.getCommand('generateEntries');
  const generate = async (req: Request, input: Parameters<typeof command.execute>[0]): Promise<unknown> => {
    const { userId, period } = report(req, await command.execute(input));
    return container.getRepository('timeEntryViewRepository').findIn(userId, period);
  };

  registry.operation('generateMonthlyTimeEntries', (req) =>
    generate(req, { span: 'month', ...parameters<'generateMonthlyTimeEntries'>(req) }),
  );
  registry.operation('generateYearlyTimeEntries', (req) =>
    generate(req, { span: 'year', ...parameters<'generateYearlyTimeEntries'>(req) }),
  );
  registry.operation('recordUsualDays', (req) =>
    container.getCommand('recordUsualDays').execute(parameters<'recordUsualDays'>(req).dates),
  );
  registry.operation('getLawfulBreak', (req) =>
    container.getCommand('getLawfulBreak').execute(parameters<'getLawfulBreak'>(req)),
  );
  registry.operation('bookHours', async (req) =>
    report(req, await container.getCommand('bookHours').execute(parameters<'bookHours'>(req))),
  );
  registry.operation('copyDays', (req) => container.getCommand('copyDays').execute(parameters<'copyDays'>(req)));
  registry.operation('getDefaultParamsForGenerateYearly', () => container.getCommand('getYearlyDefaults').execute());
}
