import { Router, type Request } from 'express';
import { download } from '../cap/file-routes';
import { QueryParameters } from '../cap/query-parameters';
import type { HandlerRegistry } from '../cap/registry';
import { parameters } from '../cap/requests';
import { joiningRequest } from '../cap/transactions';
import type { ServiceContainer } from '../container/service-container';
import { TABLE_FORMATS } from '../formats/tables';
import { RUN_FILES } from './commands/export-payroll-run';

export function payrollRunHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('createPayrollRun', (req) =>
    joiningRequest(req, () => container.getCommand('createPayrollRun').execute(parameters<'createPayrollRun'>(req))),
  );
}

export function payrollRoutes(container: ServiceContainer): Router {
  const router = Router();
  for (const format of TABLE_FORMATS) {
    router.get(
      `/export/payroll.${format}`,
      download((req) => container.getCommand('exportPayroll').execute({ format, ...monthIn(req) })),
    );
  }
  for (const file of RUN_FILES) {
    router.get(
      `/payroll-runs/:ID/${file}`,
      download((req) =>
        container.getCommand('exportPayrollRun').execute({ ID: req.params.ID?.toLowerCase() ?? '' }, file),
      ),
    );
  }
  return router.get(
    '/export/timesheet.pdf',
    download((req) => container.getCommand('exportTimesheet').execute(monthIn(req))),
  );
}

function monthIn(req: Request): { year: number; month: number; userId?: string } {
  const query = new QueryParameters(req, ['year', 'month', 'userId']);
  return { year: query.integer('year'), month: query.integer('month'), userId: query.text('userId') };
}
