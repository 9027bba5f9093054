import type { HandlerRegistry } from '../cap/registry';
import { parameters } from '../cap/requests';
import type { ServiceContainer } from '../container/service-container';

export function accountHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getAccounts', (req) =>
    container.getCommand('getAccounts').execute(parameters<'getAccounts'>(req).userId),
  );
  registry.operation('invitePerson', (req) => {
    const { userId, byMail } = parameters<'invitePerson'>(req);
    return container.getCommand('invitePeople').one(userId, byMail ?? false);
  });
  registry.operation('invitePeople', (req) => {
    const { userIds, byMail } = parameters<'invitePeople'>(req);
    return container.getCommand('invitePeople').many(userIds, byMail ?? false);
  });
  registry.operation('resetSecondFactor', (req) =>
    container.getCommand('manageSecondFactor').reset(parameters<'resetSecondFactor'>(req).userId),
  );
  registry.operation('revokeTokens', (req) =>
    container.getCommand('manageTokens').revokeAllOf(parameters<'revokeTokens'>(req).userId),
  );
}
