import type cds from '@sap/cds';
import { isReadable, keyElementOf, keyIn, pathOf, selectOf, targetOf, type Entity } from './cqn';
import { exchangeOf } from './entrance';
import { responseError } from './errors';
import type { HandlerRegistry, Request } from './registry';
import { isFromClient, ownResponse, type Row } from './requests';
import { run, SELECT } from './sql';

// CAP's own ETags would make If-Match a duty, which released clients do not know of.

const VERSIONS = ['revision', 'modifiedAt'];
const versionOf = (entity: Entity): string | undefined => VERSIONS.find((name) => entity.elements[name]);
const tagOf = (version: unknown): string => `W/"${String(version)}"`;

/** Gives a saved row an ETag, and refuses a write that names an older one. */
export function rowVersions(registry: HandlerRegistry): void {
  registry.around(async (req, next, service) => {
    const target = targetOf(req);
    if (!target || !isFromClient(req)) return next();
    const condition = exchangeOf(req).req?.headers['if-match'];
    if (condition && req.event !== 'READ' && req.event !== 'CREATE')
      await assertCurrent(req, target, condition, service);
    const result = await next();
    // In a batch Fiori would keep the tag beyond its own next action, and be refused for it.
    const response = req.event !== 'READ' || selectOf(req)?.one ? ownResponse(req) : undefined;
    const row = result as Row | undefined;
    const version = response && row?.IsActiveEntity !== false ? row?.[versionOf(target) ?? ''] : undefined;
    if (version !== undefined && version !== null && !response?.headersSent)
      response?.setHeader('ETag', tagOf(version));
    return result;
  });
}

async function assertCurrent(req: Request, target: Entity, condition: string, service: cds.Service): Promise<void> {
  const tags = condition.split(',').map((tag) => tag.trim().replace(/^(W\/)?/, 'W/'));
  const [root, last] = [pathOf(req)[0], pathOf(req).at(-1)];
  const isDraft = (req.params as Row[]).some(({ IsActiveEntity }) => IsActiveEntity === false);
  if (tags.includes('W/*') || isDraft || !root || typeof last !== 'object') return;
  // What the caller may not see is not there, whatever its version.
  if (!(await isReadable(service, root))) return;
  const version = versionOf(target);
  const where = { [keyElementOf(target).name]: keyIn(last) };
  const table = (target as Entity & { projection: { from: { ref: [string] } } }).projection.from.ref[0];
  const row = version && (await run<Row | undefined>(SELECT.one.from(table).columns(version).where(where).forUpdate()));
  if (!version || (row && !tags.includes(tagOf(row[version])))) throw responseError(412, 'CHANGED_MEANWHILE');
}
