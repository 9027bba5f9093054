import type { HandlerRegistry } from '../cap/registry';
import { parameters, report } from '../cap/requests';
import { translate } from '../cap/translate';
import type { ServiceContainer } from '../container/service-container';

export function personnelHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getPeople', (req) =>
    container.getCommand('getPeople').execute(parameters<'getPeople'>(req).userId),
  );
  registry.operation('getStandings', (req) =>
    container.getCommand('getStandings').execute(parameters<'getStandings'>(req).userIds ?? []),
  );
  registry.operation('hirePerson', async (req) =>
    report(req, await container.getCommand('hirePerson').execute(parameters<'hirePerson'>(req), translate)),
  );
  registry.operation('changeContract', async (req) =>
    report(req, await container.getCommand('changeContract').execute(parameters<'changeContract'>(req))),
  );
  registry.operation('recordLeaving', async (req) =>
    report(req, await container.getCommand('recordLeaving').execute(parameters<'recordLeaving'>(req))),
  );
  registry.operation('rehirePerson', async (req) =>
    report(req, await container.getCommand('rehirePerson').execute(parameters<'rehirePerson'>(req))),
  );
  registry.operation('openAccounts', async (req) =>
    report(req, await container.getCommand('openAccounts').execute(parameters<'openAccounts'>(req), translate)),
  );
  registry.operation('recordAbsence', async (req) =>
    report(req, await container.getCommand('recordAbsence').execute(parameters<'recordAbsence'>(req))),
  );
  registry.operation('correctBalance', async (req) =>
    report(req, await container.getCommand('correctBalance').execute(parameters<'correctBalance'>(req))),
  );
}
