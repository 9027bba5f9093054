import type { ServiceContainer } from '../container/service-container';
import { findingMessage, type Finding } from '../domain/findings';
import type { HandlerRegistry } from './registry';
import { parameters } from './requests';
import { translate } from './translate';

export const withMessage = (finding: Finding): Finding & { message: string } => ({
  ...finding,
  message: translate(findingMessage(finding)),
});

export function findingHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getFindings', async (req) =>
    (await container.getCommand('getFindings').execute(parameters<'getFindings'>(req))).map(withMessage),
  );
}
