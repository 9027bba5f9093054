import cds from '@sap/cds';
import { DomainError, type MessageArgument, type Target } from '../shared/errors';
import { databaseFault } from './database-faults';
import type { HandlerRegistry, Request } from './registry';
import { inWords } from './translate';

/** The shape that CAP translates and sends. */
export interface ResponseError extends Error {
  status: number;
  code: string;
  args?: MessageArgument[];
  target?: string;
}

interface Thrown {
  status?: number;
  statusCode?: number;
  code?: string | number;
  message?: string;
  details?: unknown[];
}

const STATUS_OF: Record<DomainError['kind'], number> = {
  validation: 400,
  unknownCaller: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  tooLarge: 413,
  tooMany: 429,
};

const LOG = cds.log('tagwerk');

export const responseError = (status: number, key: string, args?: MessageArgument[], target?: string): ResponseError =>
  Object.assign(new Error(key), { status, code: key }, args && { args }, target && { target });

export function errorMapping(registry: HandlerRegistry): void {
  registry.around((req, next) =>
    next().catch((error: unknown) => {
      throw toResponseError(error, req);
    }),
  );
}

/**
 * The one place where errors become responses. What is not meant for the client is logged and replaced: by a 500,
 * unless the caller knows that only the request can be at fault.
 */
export function toResponseError(error: unknown, req?: Request, clientsFault?: DomainError): unknown {
  if (error instanceof DomainError) {
    return responseError(
      STATUS_OF[error.kind],
      error.key,
      inWords(error),
      error.target && targetPath(req, error.target),
    );
  }
  if (error instanceof URIError) return responseError(400, 'BAD_STRUCTURE', ['URL']);
  const thrown: Thrown = typeof error === 'object' && error !== null ? error : { status: Number(error) };
  const [code, text] = [String(thrown.code ?? ''), thrown.message ?? ''];
  if (code === '23505' || /unique constraint|^ENTITY_ALREADY_EXISTS$|^UNIQUE_CONSTRAINT_VIOLATION$/i.test(text)) {
    return responseError(409, 'ALREADY_EXISTS');
  }
  const fault = databaseFault(error);
  if (fault?.status === 503) LOG.error(fault.key, error);
  if (fault) return responseError(fault.status, fault.key);
  if (text === 'request entity too large') return responseError(413, 'BODY_TOO_LARGE');
  const status = thrown.status ?? thrown.statusCode ?? Number(code);
  const isMeantForClient = (status >= 400 && status < 500) || status === 501 || status === 503;
  if (isMeantForClient || thrown.details?.length || code.startsWith('ASSERT_') || code === 'INTERNAL_ERROR')
    return error;

  if (clientsFault) {
    LOG.warn(error);
    return toResponseError(clientsFault);
  }
  LOG.error(error);
  // PostgreSQL's class 22 is a value that it cannot take.
  if (/^22...$/.test(code)) return responseError(400, 'BAD_VALUE');
  return responseError(500, 'INTERNAL_ERROR');
}

/** In the form in which Fiori elements finds the field. */
export function targetPath(req: Request | undefined, { field, booking, contractId }: Target): string {
  if (contractId && req?.target?.name.includes('.Users')) {
    const isDraft = req.event === 'draftActivate';
    return `${isDraft ? 'in/' : ''}contracts(ID=${contractId},IsActiveEntity=${!isDraft})/${field}`;
  }
  if (req?.event === 'draftActivate') {
    return `in/${booking?.ID ? `bookings(ID=${booking.ID},IsActiveEntity=false)/` : ''}${field}`;
  }
  return booking && req?.target?.name.endsWith('.TimeEntries') ? `bookings[${booking.index}]/${field}` : field;
}
