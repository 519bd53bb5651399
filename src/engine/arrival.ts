/** The page was reloaded or returned to, and the browser may still restore its scroll position. */
export function isRestoring(): boolean {
  if (document.readyState === 'complete') return false;
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' || navigation?.type === 'back_forward';
}

/** The browser may still jump to a hash or a saved position, which is no scrolling by the reader. */
export function isArriving(): boolean {
  return isRestoring() || (document.readyState !== 'complete' && location.hash !== '');
}
