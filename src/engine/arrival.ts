/** A script that starts later than this after the page has loaded leaves the reader where they are by then. */
const LATEST_START_MS = 3000;

function readNavigation(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation').at(0) as PerformanceNavigationTiming | undefined;
}

/** The page is loading, or has only just loaded. */
export function isPageNew(): boolean {
  const loadedAt = readNavigation()?.loadEventEnd;
  return !loadedAt || performance.now() - loadedAt < LATEST_START_MS;
}

/** The page was reloaded, or reached by Back or Forward. */
export function wasReturnedTo(): boolean {
  const type = readNavigation()?.type;
  return type === 'reload' || type === 'back_forward';
}

/** The browser may still restore the page's scroll position. */
export function isRestoring(): boolean {
  return document.readyState !== 'complete' && wasReturnedTo();
}

/** The browser may still jump to a hash or a saved position, which is no scrolling by the reader. */
export function isArriving(): boolean {
  return isRestoring() || (document.readyState !== 'complete' && location.hash !== '');
}
