import cds from '@sap/cds';
import type { Contract } from '#cds-models/AdminService';
import { pathOf } from '../cap/cqn';
import { responseError } from '../cap/errors';
import type { HandlerRegistry, Next, Request } from '../cap/registry';
import { dataOf, keyInBody, keyOf, parameters, parentKeyOf, report } from '../cap/requests';
import { SELECT } from '../cap/sql';
import { translate } from '../cap/translate';
import { isBuiltIn } from '../company/rules/kinds';
import type { ServiceContainer } from '../container/service-container';
import { narrowToKinds } from '../leave/handlers';
import { message, ValidationError } from '../shared/errors';
import type { PersonChange } from './commands/change-person';

const WRITES = ['CREATE', 'UPDATE', 'DELETE'];

/** The person through whom a contract or a week is addressed, if it is. */
const rootLogin = (req: Request): string | undefined =>
  (pathOf(req)[0] as { id?: string } | undefined)?.id === 'AdminService.Users' ? parentKeyOf(req) : undefined;

/** Fiori elements shows an action's answer as the person's page without reading it again, so the names belong in it. */
async function shownPerson(ID: string): Promise<unknown> {
  const service = await cds.connect.to('AdminService');
  const columns = '{ *, approver { ID, name }, deputy { ID, name }, defaultWorkLocation { code, name } }';
  return service.run(SELECT.one.from('AdminService.Users').columns(columns).where({ ID, IsActiveEntity: true }));
}

export function adminHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  const changePerson = async (req: Request, change: PersonChange, next: Next): Promise<unknown> =>
    report(req, await container.getCommand('changePerson').execute(change, next));
  registry.on(WRITES, 'Users', (req, next) =>
    changePerson(req, { userId: keyOf(req), contracts: dataOf(req).contracts as Contract[] | undefined }, next),
  );
  for (const people of ['Users', 'Users.drafts']) {
    registry.before('UPDATE', people, (req) => {
      if ((keyInBody(req) ?? keyOf(req)) !== keyOf(req)) throw new ValidationError('LOGIN_IS_KEY', [], 'ID');
    });
  }
  registry.on(WRITES, 'Contracts', (req, next) => {
    const contract = { ID: keyOf(req), validFrom: (req.data as Contract).validFrom };
    return changePerson(req, { userId: rootLogin(req), contract }, next);
  });
  registry.on(WRITES, 'ContractWeeks', (req, next) =>
    changePerson(req, { userId: rootLogin(req), weekId: keyOf(req) }, next),
  );
  registry.operation('endEmployment', async (req) => {
    const { userId, employedUntil } = parameters<'endEmployment'>(req);
    report(req, await container.getCommand('endEmployment').execute(userId, employedUntil));
  });
  registry.operation('changeLogin', (req) => {
    const { userId, newId } = parameters<'changeLogin'>(req);
    return container.getCommand('changeLogin').execute(userId, newId);
  });
  registry.on('leaveOn', 'Users', async (req) => {
    report(req, await container.getCommand('endEmployment').execute(keyOf(req), dataOf(req).employedUntil as string));
  });
  registry.on('moveToLogin', 'Users', async (req) => {
    const ID = dataOf(req).newId as string;
    await container.getCommand('changeLogin').execute(keyOf(req), ID);
    return shownPerson(ID);
  });
  registry.on(['leaveOn', 'moveToLogin'], 'Users.drafts', () => {
    throw responseError(409, 'SAVE_DRAFT_FIRST');
  });
  narrowToKinds(registry, container, 'BaseKinds', 'code', ({ role, code }) => role === 'absence' && isBuiltIn(code));
  registry.on(WRITES, 'EntryTypes', (req, next) =>
    container.getCommand('changeEntryType').execute(keyOf(req, 'code'), next),
  );
  registry.on('UPDATE', 'WageTypes', (req, next) =>
    container.getCommand('changeWageType').execute(keyOf(req, 'code'), next),
  );
  registry.on(WRITES, 'BalanceCorrections', (req, next) =>
    container.getCommand('changeCorrection').execute(keyOf(req), dataOf(req).user_ID as string | undefined, next),
  );
  registry.on(WRITES, 'CompanyHolidays', (req, next) =>
    container.getCommand('changeCompanyHoliday').execute(keyOf(req), next),
  );
  registry.operation('getPublicHolidays', (req) => {
    const { region, year } = parameters<'getPublicHolidays'>(req);
    return container.getCommand('getPublicHolidays').execute(region, year);
  });
  registry.on(WRITES, 'Projects', (req, next) => container.getCommand('changeProject').execute(keyOf(req), next));
  registry.on('UPDATE', 'Customizing', (_req, next) => container.getCommand('changeSettings').execute(next));

  registry.operation('setOpeningBalance', async (req) => {
    const input = parameters<'setOpeningBalance'>(req);
    const reason = translate(message('OPENING_BALANCE', [input.vacationDays]));
    return { ...(await container.getCommand('setOpeningBalance').execute(input, reason)), IsActiveEntity: true };
  });

  for (const list of ['ActivityTypes', 'WorkLocations', 'TravelTypes'] as const) {
    registry.before('DELETE', list, (req) =>
      container.getValidator('usageValidator').assertUnused(list, keyOf(req, 'code')),
    );
  }
}
