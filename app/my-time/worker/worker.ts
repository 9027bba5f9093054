// Keeps the app itself on the device, and nothing of anybody's data.
declare const self: ServiceWorkerGlobalScope;
/** The build puts both in front of this file. */
declare const ASSETS: string[];
declare const VERSION: string;

const PAGE = '/';
const PATIENCE_MS = 4000;

async function install(): Promise<void> {
  const cache = await caches.open(VERSION);
  await cache.addAll(ASSETS);
  // Behind a login that has run out, the answer would be the login page.
  await cache.add(new Request(PAGE, { cache: 'reload', redirect: 'error' }));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) if (name !== VERSION) await caches.delete(name);
  await self.clients.claim();
}

const kept = (request: RequestInfo): Promise<Response | undefined> =>
  caches.match(request, { cacheName: VERSION, ignoreVary: true });

/** The server's page comes first, so that a new version and a login are never hidden. */
async function page(request: Request): Promise<Response> {
  const fetched = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fetched.catch(() => undefined), late]);
  return answer && answer.status < 500 ? answer : ((await kept(PAGE)) ?? fetched);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.mode === 'navigate' && pathname === PAGE) event.respondWith(page(request));
  else if (ASSETS.includes(pathname)) event.respondWith(kept(request).then((found) => found ?? fetch(request)));
});
