/** The page was reloaded, or reached by Back or Forward. */
export function wasReturnedTo(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' || navigation?.type === 'back_forward';
}

/** The browser may still restore the page's scroll position. */
export function isRestoring(): boolean {
  return document.readyState !== 'complete' && wasReturnedTo();
}

/** The browser may still jump to a hash or a saved position, which is no scrolling by the reader. */
export function isArriving(): boolean {
  return isRestoring() || (document.readyState !== 'complete' && location.hash !== '');
}
