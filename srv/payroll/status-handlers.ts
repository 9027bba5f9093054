import type { HandlerRegistry } from '../cap/registry';
import { parameters } from '../cap/requests';
import { assertOwnTransactions, joiningRequest } from '../cap/transactions';
import { translate } from '../cap/translate';
import type { ServiceContainer } from '../container/service-container';

const STEPS = [
  ['remindOfMonths', 'remindOfMonth'],
  ['submitMonths', 'submitMonth'],
  ['approveMonths', 'approveMonth'],
] as const;

export function payrollStatusHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getPayrollStatus', (req) =>
    joiningRequest(req, () => container.getCommand('getPayrollStatus').execute(parameters<'getPayrollStatus'>(req))),
  );
  for (const [operation, command] of STEPS) {
    registry.operation(operation, async (req) => {
      assertOwnTransactions(req);
      const input = parameters<typeof operation>(req);
      const refusals = await container.getCommand('stepMonths').execute(container.getCommand(command), input);
      return refusals.map(({ user_ID, error }) => ({ user_ID, code: error.key, message: translate(error) }));
    });
  }
}
