import { locale, t } from '../texts';
import { session, sessionEnded } from './session-state';

export interface Fault {
  code?: string;
  message: string;
  target?: string;
  details?: Fault[];
  /** Of an import; `details` may list fewer. */
  faultyRows?: number;
}

export class ApiError extends Error {
  constructor(
    /** 0 if no answer came. */
    readonly status: number,
    readonly fault: Fault,
  ) {
    super(fault.message);
  }
}

const TIMEOUT_MS = 60_000;
let csrfToken: string | undefined;

export const commonHeaders = (): Record<string, string> => ({
  'Accept-Language': locale,
  // Makes the approuter answer an expired session with 401 instead of a redirect.
  'X-Requested-With': 'XMLHttpRequest',
  ...(csrfToken && { 'x-csrf-token': csrfToken }),
});

type Transport = (headers: Record<string, string>) => Promise<Response>;

/** Sends a request by any means and turns every failure into an `ApiError`. */
export async function exchange(transport: Transport): Promise<Response> {
  let response: Response;
  try {
    response = await transport(commonHeaders());
    if (response.status === 403 && response.headers.get('x-csrf-token')?.toLowerCase() === 'required') {
      const answer = await fetch('/odata/v4/track/', { headers: { ...commonHeaders(), 'x-csrf-token': 'fetch' } });
      csrfToken = answer.headers.get('x-csrf-token') ?? undefined;
      response = await transport(commonHeaders());
    }
  } catch {
    throw new ApiError(0, { message: t.errors.offline });
  }
  if (response.ok) return response;
  if (response.status === 401 && session.get()?.user) sessionEnded();
  const body = (await response.json().catch(() => undefined)) as { error?: Fault } | undefined;
  // The setting was turned on meanwhile, and the page that loads then sets one up.
  if (body?.error?.code === 'SECOND_FACTOR_DUE') window.location.reload();
  throw new ApiError(
    response.status,
    body?.error?.message ? body.error : { message: t.errors.status(response.status) },
  );
}

export const send = (method: string, url: string, body?: object): Promise<Response> =>
  exchange((headers) =>
    fetch(url, {
      method,
      headers: { ...headers, Accept: 'application/json', ...(body && { 'Content-Type': 'application/json' }) },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }),
  );

export const faultsOf = (error: Error | null): Fault[] => {
  if (!(error instanceof ApiError)) return error ? [{ message: error.message }] : [];
  return error.fault.details?.length ? error.fault.details : [error.fault];
};

export const messageAt = (error: Error | null, target: string): string | undefined =>
  faultsOf(error).find((fault) => fault.target === target)?.message;
