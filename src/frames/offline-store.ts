// Keeps a sequence's files in Cache Storage. Each source has a cache of its own, so that it can be forgotten alone.
import type { OfflineStore } from './source.js';

/** A cache is not opened while it is being deleted. */
let forgetting: Promise<unknown> | undefined;

/** The query is left out, so that a source whose version number changes does not leave caches behind. */
function cacheName(source: string): string {
  const { origin, pathname } = new URL(source, document.baseURI);
  return `scroll-story ${origin}${pathname}`;
}

/**
 * A cache ignores what follows `#`, which may mean something to a `loader`. The mark at the end keeps a site's service
 * worker, which may search every cache, from answering with our copy when we ask for a fresh one.
 */
function keyOf(url: string): string {
  return `${url.replace('#', '%23')}${url.includes('?') ? '&' : '?'}kept`;
}

/** Storage is missing without HTTPS, and may be blocked or full. A sequence then plays from the network alone. */
async function ifPossible<Result>(use: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

/** `source` is the first URL of the sequence's `src`. */
export function openOfflineStore(source: string): OfflineStore {
  let opening: Promise<Cache> | undefined;
  async function openCache(): Promise<Cache> {
    await forgetting;
    opening ??= caches.open(cacheName(source));
    return opening;
  }
  return {
    read: (url) =>
      ifPossible(async () => {
        const cache = await openCache();
        const response = await cache.match(keyOf(url));
        return response?.blob();
      }),
    write: (url, file) =>
      ifPossible(async () => {
        const cache = await openCache();
        await cache.put(keyOf(url), new Response(file));
      }),
  };
}

export function forgetOfflineFiles(source: string): void {
  forgetting = Promise.all([forgetting, ifPossible(() => caches.delete(cacheName(source)))]);
}
