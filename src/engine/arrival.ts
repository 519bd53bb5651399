/** The page was reloaded or returned to, and the browser may still restore its scroll position. */
export function isRestoring(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return document.readyState !== 'complete' && /reload|back/.test(navigation?.type);
}

/** The browser may still jump to a hash or a saved position, which is no scrolling by the reader. */
export function isArriving(): boolean {
  return isRestoring() || (document.readyState !== 'complete' && !!location.hash);
}
