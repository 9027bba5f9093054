import type { ServiceContainer } from '../container/service-container';
import { withMessage } from './findings';
import type { HandlerRegistry } from './registry';
import { parameters } from './requests';

export function monthHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('submitMonth', (req) =>
    container.getCommand('submitMonth').execute(parameters<'submitMonth'>(req)),
  );
  registry.operation('approveMonth', (req) =>
    container.getCommand('approveMonth').execute(parameters<'approveMonth'>(req)),
  );
  registry.operation('rejectMonth', (req) =>
    container.getCommand('returnMonth').execute('rejected', parameters<'rejectMonth'>(req)),
  );
  registry.operation('reopenMonth', (req) =>
    container.getCommand('returnMonth').execute('reopened', parameters<'reopenMonth'>(req)),
  );
  registry.operation('getInbox', async () => {
    const items = await container.getCommand('getInbox').execute();
    return items.map((item) => ({ ...item, findings: item.findings.map(withMessage) }));
  });
}
