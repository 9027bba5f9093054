import { Router, type Request, type Response } from 'express';
import { toResponseError, type ResponseError } from '../cap/errors';
import { download, route } from '../cap/file-routes';
import { QueryParameters } from '../cap/query-parameters';
import type { HandlerRegistry } from '../cap/registry';
import { parameters } from '../cap/requests';
import { translate } from '../cap/translate';
import type { ServiceContainer } from '../container/service-container';
import { TABLE_FORMATS, tableFile } from '../formats/tables';
import { bodyOf } from '../import/handlers';
import { refusalBody, remarkBody } from '../import/remark-text';
import { ImportRefused } from '../import/rules/remarks';
import { STAFF_SIZES } from './commands/import-people';
import { templateIn } from './rules/template';

export function setUpHandlers(registry: HandlerRegistry, container: ServiceContainer): void {
  registry.operation('setUpCompany', (req) =>
    container.getCommand('setUpCompany').execute(parameters<'setUpCompany'>(req), translate),
  );
}

export function staffRoutes(container: ServiceContainer): Router {
  const router = Router().post(
    '/import/people',
    route((req, res) => importPeople(container, req, res)),
  );
  for (const format of TABLE_FORMATS) {
    router.get(
      `/import/people/template.${format}`,
      download(() => {
        const template = templateIn(container.getService('session').language());
        return Promise.resolve(tableFile(template.name.toLowerCase().replace(' ', '-'), format, () => template));
      }),
    );
  }
  return router;
}

async function importPeople(container: ServiceContainer, req: Request, res: Response): Promise<void> {
  // A client that is still sending would see a broken connection instead of the answer.
  res.once('finish', () => req.resume());
  const query = new QueryParameters(req, ['dryRun', 'dateOrder', 'changesFrom', 'overwrite']);
  const options = {
    dryRun: query.flag('dryRun'),
    dateOrder: query.choice('dateOrder', ['dmy', 'mdy']),
    changesFrom: query.text('changesFrom'),
    overwrite: query.flag('overwrite'),
  };
  try {
    const report = await container
      .getCommand('importPeople')
      .execute(await bodyOf(req, STAFF_SIZES), options, translate);
    res.json({ ...report, warnings: report.warnings.map((warning) => remarkBody(warning)) });
  } catch (error) {
    if (!(error instanceof ImportRefused)) throw error;
    res.status((toResponseError(error) as ResponseError).status).json({ error: refusalBody(error) });
  }
}
