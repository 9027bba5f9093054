import cds from '@sap/cds';
import type { RequestHandler, Router } from 'express';
import { behindLogin } from '../cap/server';
import type { ServiceContainer } from '../container/service-container';
import { exportRoutes } from '../export/handlers';
import { importRoutes } from '../import/handlers';
import { payrollRoutes } from '../payroll/handlers';
import { privacyRoutes } from '../privacy/handlers';
import { ROLES } from '../shared/actor';
import { ForbiddenError } from '../shared/errors';
import { staffRoutes } from '../staff/handlers';

/** Routes outside CAP's services, behind the same login and admission. */
export function apiRoutes(container: ServiceContainer): Router {
  const admit: RequestHandler = (_req, _res, next) => {
    const user = cds.context?.user;
    if (!user?.is('authenticated-user')) return next(401);
    if (!ROLES.some((role) => user.is(role))) return next(new ForbiddenError('NO_ROLE', [user.id]));
    container
      .getService('access')
      .admit()
      .then(() => next(), next);
  };
  return behindLogin(
    admit,
    ...[importRoutes, staffRoutes, exportRoutes, privacyRoutes, payrollRoutes].map((routes) => routes(container)),
  );
}
