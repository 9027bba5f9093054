import type { HandlerRegistry } from '../cap/registry';
import { parameters } from '../cap/requests';
import { joiningRequest } from '../cap/transactions';
import type { ServiceContainer } from '../container/service-container';
import { withMessage } from '../findings/handlers';

export function teamHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('getInbox', async () => {
    const items = await container.getCommand('getInbox').execute();
    return items.map((item) => ({ ...item, findings: item.findings.map(withMessage) }));
  });
  registry.operation('getTeamAbsences', (req) =>
    container.getCommand('getTeamAbsences').execute(parameters<'getTeamAbsences'>(req)),
  );
  registry.operation('getRequestOverlaps', (req) =>
    joiningRequest(req, () => container.getCommand('getRequestOverlaps').execute()),
  );
  registry.operation('getTeam', async (req) => {
    const members = await joiningRequest(req, () => container.getCommand('getTeam').execute());
    return members.map((member) => ({ ...member, findings: member.findings.map(withMessage) }));
  });
  registry.operation('getTeamCalendar', (req) =>
    joiningRequest(req, () => container.getCommand('getTeamCalendar').execute(parameters<'getTeamCalendar'>(req))),
  );
  registry.operation('createCalendarLink', () => container.getCommand('manageCalendarLink').create());
  registry.operation('getCalendarLink', () => container.getCommand('manageCalendarLink').own());
  registry.operation('endCalendarLink', (req) =>
    container.getCommand('manageCalendarLink').end(parameters<'endCalendarLink'>(req).userId),
  );
}
