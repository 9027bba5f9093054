import type { RequestHandler } from 'express';

const HEADER = 'Content-Security-Policy';
const LOADED_FROM_RUNTIME = ['script-src', 'style-src', 'img-src', 'font-src', 'connect-src', 'worker-src'];

/** Adds to the server's policy what SAPUI5 needs: workers made from blobs, and its host if that is another. */
export function widenPolicy(runtimeOrigin?: string): RequestHandler {
  return (_req, res, next) => {
    const directives = String(res.getHeader(HEADER) ?? '').split(';');
    const policy = new Map(
      directives.map((text) => text.trim().split(' ')).map(([name, ...sources]) => [name, sources]),
    );
    const allow = (name: string, source: string): unknown =>
      policy.set(name, [...(policy.get(name) ?? policy.get('default-src') ?? []), source]);

    allow('worker-src', 'blob:');
    if (runtimeOrigin) for (const name of LOADED_FROM_RUNTIME) allow(name, runtimeOrigin);
    res.setHeader(HEADER, [...policy].map(([name, sources]) => [name, ...sources].join(' ')).join(';'));
    next();
  };
}
