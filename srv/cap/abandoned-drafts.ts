import cds from '@sap/cds';
import { entityNamed, keyElementOf, keyIn, nameOf, pathOf, type Entity } from './cqn';
import { DRAFT_ADMINISTRATION, lockedSince, namesDraft } from './drafts';
import type { HandlerRegistry, Request } from './registry';
import { dataOf, isFromClient, type Row } from './requests';
import { DELETE, SELECT } from './sql';

/**
 * CAP refuses a direct write for as long as a draft exists, which is 30 days. Here a draft gives way once its lock
 * has run out. It is deleted in the write's transaction, and so stays if the write is refused.
 */
export function abandonedDrafts(registry: HandlerRegistry): void {
  registry.around(async (req, next, service) => {
    const inTheWay = isFromClient(req) && draftInTheWay(req);
    if (inTheWay) await discardIfAbandoned(inTheWay.drafts, inTheWay.where, service);
    return next();
  });
}

/** For a command that writes past CAP: whether a draft of the row still holds its lock. An abandoned one gives way. */
export async function draftRemains(serviceName: string, entity: string, where: Row): Promise<boolean> {
  const drafts = entityNamed(`${serviceName}.${entity}`)?.drafts as Entity;
  await discardIfAbandoned(drafts, where, cds.services[serviceName] as cds.ApplicationService);
  return Boolean(await cds.db.run(SELECT.one.from(drafts.name).columns(Object.keys(where)).where(where)));
}

function draftInTheWay(req: Request): { drafts: Entity; where: Row } | undefined {
  const isEdit = req.event === 'draftEdit' && !(req.data as Row | undefined)?.PreserveChanges;
  if (!isEdit && !['CREATE', 'UPDATE', 'DELETE'].includes(req.event)) return undefined;
  const [root = ''] = pathOf(req);
  const drafts = entityNamed(nameOf(root))?.drafts;
  if (!drafts || namesDraft(root)) return undefined;
  const { name, _type } = keyElementOf(drafts);
  const key = typeof root === 'object' ? keyIn(root) : dataOf(req)[name];
  if (key === undefined || key === null) return undefined;
  // Whoever creates a row has shown no right to its draft. Two people may want one code, but not one UUID.
  const onlyOwn = typeof root === 'string' && _type === 'cds.UUID';
  return { drafts, where: { [name]: key, ...(onlyOwn && { 'DraftAdministrativeData.CreatedByUser': req.user.id }) } };
}

async function discardIfAbandoned(drafts: Entity, where: Row, service: cds.ApplicationService): Promise<void> {
  const query = SELECT.one.from(drafts.name).columns('DraftAdministrativeData_DraftUUID').where(where);
  const found = (await cds.db.run(query)) as { DraftAdministrativeData_DraftUUID: string } | undefined;
  if (!found) return;
  const abandoned = { DraftUUID: found.DraftAdministrativeData_DraftUUID, LastChangeDateTime: { '<': lockedSince() } };
  if (!(await cds.db.run(DELETE.from(DRAFT_ADMINISTRATION).where(abandoned)))) return;
  // The row may be a child, so each of the service's draft roots is asked. Their children go with them.
  for (const entity of Object.values(service.entities) as unknown as Entity[]) {
    if (!entity.drafts || !entity['@Common.DraftRoot.ActivationAction']) continue;
    await cds.db.run(DELETE.from(entity.drafts.name).where(found));
  }
}
