import { pick } from '../shared/collections';
import { isOperand, selectOf, targetOf, type Element, type Entity } from './cqn';
import { exchangeOf } from './entrance';
import { badQuery } from './query-types';
import type { HandlerRegistry, Request } from './registry';
import { dataOf, isFromClient, type Row } from './requests';

// CAP parses every query option at every address, and passes over those that it has no use for there.

const OF_ANSWER = ['$format', '$select', '$expand'];
const OF_ROW = [...OF_ANSWER, '$compute', '$filter', '$search'];
const OF_LIST = [...OF_ROW, '$apply', '$count', '$orderby', '$top', '$skip', '$skiptoken'];
const ROW_EVENTS = ['CREATE', 'UPDATE', 'DELETE'];

interface Operation {
  kind: string;
  params?: Entity['elements'];
  returns?: Element;
}

/** Each option of a request has its effect, or the request is refused. */
export function queryOptions(registry: HandlerRegistry): void {
  registry.around(async (req, next, service) => {
    const options = (isFromClient(req) && exchangeOf(req).req?.query) as Record<string, string> | false | undefined;
    if (!options || Object.keys(options).length === 0) return next();
    const isUnbound = !targetOf(req) && req.event !== 'READ';
    const unusable = Object.keys(options).find(
      (name) => name.startsWith('$') && !usableBy(req, isUnbound).includes(name),
    );
    if (unusable) throw badQuery(unusable);
    if (options.$compute) assertComputed(req, options.$compute);
    const operation = isUnbound ? (service.actions as Record<string, Operation | undefined>)[req.event] : undefined;
    if (operation?.kind === 'function') takeTexts(req, operation, options);
    const names = operation && selected(operation, options.$select);
    const result = await next();
    if (!names || !result) return result;
    return Array.isArray(result) ? result.map((row: Row) => pick(row, names)) : pick(result as Row, names);
  });
}

function usableBy(req: Request, isUnbound: boolean): string[] {
  if (req.event === 'READ') return selectOf(req)?.one && !isCount(req) ? OF_ROW : OF_LIST;
  // Fiori elements sends `$expand` with a bound action, and then reads what the answer lacks.
  return isUnbound && !ROW_EVENTS.includes(req.event) ? ['$format', '$select'] : OF_ANSWER;
}

const isCount = (req: Request): boolean =>
  Boolean(selectOf(req)?.columns?.some((column) => isOperand(column) && column.as === '$count'));

/** Beside `*`, CAP drops a computed field that only renames another. */
function assertComputed(req: Request, compute: string): void {
  const columns = selectOf(req)?.columns?.filter(isOperand) ?? [];
  const aliases = [...compute.matchAll(/ as +(\w+) *(?:,|$)/g)].map(([, alias]) => alias);
  if (!aliases.every((alias) => columns.some(({ as }) => as === alias))) throw badQuery('$compute');
}

/** In the query string CAP unquotes only a single word, and takes digits for a number. */
function takeTexts(req: Request, { params = {} }: Operation, options: Record<string, string>): void {
  for (const { name, _type } of Object.values(params) as Element[]) {
    const [given, parsed] = [options[name], dataOf(req)?.[name]];
    if (_type !== 'cds.String' || typeof given !== 'string' || parsed === undefined || parsed === null) continue;
    // A plus sign, as in an address, stays what CAP has read.
    const text = typeof parsed === 'string' ? parsed : given;
    dataOf(req)[name] = /^'.*'$/s.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
  }
}

/** The fields that `$select` names of an operation's result, and its keys. */
function selected({ returns }: Operation, select: string | undefined): string[] | undefined {
  const names = select?.split(',').map((name) => name.trim());
  if (!names || names.includes('*')) return undefined;
  const elements = (returns?.items ?? returns)?.elements ?? {};
  return [...names, ...Object.keys(elements).filter((name) => elements[name]?.key)];
}
