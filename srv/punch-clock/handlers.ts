import type { HandlerRegistry } from '../cap/registry';
import { parameters, report } from '../cap/requests';
import type { ServiceContainer } from '../container/service-container';

export function clockHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getClock', (req) => container.getCommand('getClock').execute(parameters<'getClock'>(req).userId));
  registry.operation('getForgottenClocks', () => container.getCommand('getForgottenClocks').execute());
  registry.operation('clockIn', (req) => container.getCommand('clockIn').execute(parameters<'clockIn'>(req)));
  registry.operation('switchProject', async (req) =>
    report(req, await container.getCommand('switchProject').execute(parameters<'switchProject'>(req))),
  );
  registry.operation('clockOut', async (req) => {
    const entry = report(req, await container.getCommand('clockOut').execute(parameters<'clockOut'>(req)));
    return entry && container.getRepository('timeEntryViewRepository').find(entry.ID);
  });
  registry.operation('correctClockStart', (req) =>
    container.getCommand('correctClockStart').execute(parameters<'correctClockStart'>(req).startTime),
  );
  registry.operation('endBreak', () => container.getCommand('endBreak').execute());
  registry.operation('discardClock', (req) =>
    container.getCommand('discardClock').execute(parameters<'discardClock'>(req).userId),
  );
}
