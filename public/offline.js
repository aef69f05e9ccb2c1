// The service worker. It keeps one whole build for use offline. The page itself comes from the network
// when there is one, and names the build that it needs.
const BUILD = "BUILD";
const FILES = ["FILES"];
/** Milliseconds to wait for the network, before the kept page is shown. */
const PATIENCE = 3000;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
const prefix = `loopshop ${scope} `;

/** The page goes in last, so a cache that has it is whole. */
async function keep() {
  const page = await fetch(scope, { cache: "no-cache" });
  if (!page.ok || !(await page.clone().text()).includes(BUILD)) {
    throw new Error("The host has a page from another build.");
  }
  const cache = await caches.open(prefix + BUILD);
  try {
    await cache.addAll(FILES.map((file) => `${BUILD}/${file}`));
    // A browser refuses to show a response that came through a redirect, so this keeps a copy.
    await cache.put(scope, new Response(await page.blob(), { headers: { "Content-Type": "text/html" } }));
  } catch (error) {
    // An empty cache would later pass for the build before, in place of the real one.
    if (!(await cache.match(scope))) await caches.delete(prefix + BUILD);
    throw error;
  }
}

/** The build before stays, for tabs that are still open on it. */
async function dropOldBuilds() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + BUILD);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {FetchEvent} event */
async function freshPage(event) {
  const request = event.request;
  const kept = await caches.match(scope, { cacheName: prefix + BUILD });
  if (!kept) {
    // The browser or the user has emptied the cache.
    event.waitUntil(keep().catch(console.info));
    return fetch(request);
  }
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" }).then((page) => (page.status < 400 ? page : kept));
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(() => resolve(kept), PATIENCE));
  return Promise.race([fresh.catch(() => kept), late]);
}

worker.addEventListener("install", (event) => event.waitUntil(keep().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldBuilds()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  if (address === scope || address === `${scope}index.html`) {
    event.respondWith(freshPage(event));
  } else if (address.startsWith(`${scope}build-`)) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  }
});
