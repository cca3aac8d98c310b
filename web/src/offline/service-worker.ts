// Keeps a copy of the site, so that it works offline after one visit.
//
// Files under assets/ are named by their content, so any copy of one is right. The others are
// asked of the server first: a reload always shows the newest release, and never a mixture.

declare const SITE_MANIFEST: { version: string; files: string[] };

// TypeScript cannot have a page's types and a worker's in one program.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { version, files } = SITE_MANIFEST;
const { scope } = self.registration;
/** Other copies of the site may live on the same origin. */
const CACHE_PREFIX = `gnomon ${scope} `;
const CACHE = CACHE_PREFIX + version;
/** After this long a bad connection counts as none. */
const PATIENCE_MS = 3000;

const isAsset = (name: string) => name.startsWith('assets/');

async function install(): Promise<void> {
  const requests = files.map(
    (name) => new Request(name, { cache: isAsset(name) ? 'default' : 'reload' }),
  );
  try {
    await (await caches.open(CACHE)).addAll(requests);
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** The release before this one is kept for tabs that are still open and load parts on demand. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter(
    (key) => key.startsWith(CACHE_PREFIX) && key !== CACHE,
  );
  await Promise.all(older.slice(0, -1).map((key) => caches.delete(key)));
  await self.clients.claim();
}

async function copyFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function serverFirst(request: Request, name: string): Promise<Response> {
  const copy = await caches.match(name, { cacheName: CACHE, ignoreVary: true });
  const fresh = fetch(request, { cache: 'no-cache' });
  if (!copy) return fresh;
  // A page may not be answered with a response that remembers being redirected.
  const fallback = new Response(copy.body, copy);
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, fallback));
  const usable = fresh.then(
    (response) => (response.status < 500 ? response : fallback),
    () => fallback,
  );
  return Promise.race([usable, late]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const name = request.url.slice(scope.length).replace(/[?#].*/s, '') || 'index.html';
  if (isAsset(name)) event.respondWith(copyFirst(request));
  else if (files.includes(name)) event.respondWith(serverFirst(request, name));
});
