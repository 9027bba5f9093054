import { Router } from 'express';
import { download } from '../cap/file-routes';
import { QueryParameters } from '../cap/query-parameters';
import type { HandlerRegistry } from '../cap/registry';
import { parameters, report } from '../cap/requests';
import type { ServiceContainer } from '../container/service-container';

export function privacyHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getLeavers', () => container.getCommand('getLeavers').execute());
  registry.operation('erasePerson', async (req) => {
    report(req, await container.getCommand('erasePerson').execute(parameters<'erasePerson'>(req).userId));
  });
}

export const privacyRoutes = (container: ServiceContainer): Router =>
  Router().get(
    '/export/personal-data.zip',
    download((req) =>
      container.getCommand('exportPersonalData').execute(new QueryParameters(req, ['userId']).text('userId')),
    ),
  );
