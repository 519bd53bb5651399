// A tag that is unknown when the page has loaded may still get its script. This says how long to wait for it.

/** Pages add scripts in answer to their `load` event. */
const LEAST_WAIT_MS = 500;
/** A script that has arrived has yet to be compiled. */
const WAIT_TO_RUN_MS = 1000;
/** Nothing shows that an `import()` is under way. */
const WAIT_FOR_IMPORT_MS = 4000;
/** A script that was blocked looks like one that is slow. */
const WAIT_FOR_FETCH_MS = 20_000;

function isOnItsWay({ src, noModule }: HTMLScriptElement): boolean {
  if (noModule || !src.startsWith('http')) return false;
  // The browser only lists a request once it has ended.
  const request = performance.getEntriesByName(src).at(-1);
  return !request || performance.now() < request.startTime + request.duration + WAIT_TO_RUN_MS;
}

function mayImport({ type, text }: HTMLScriptElement): boolean {
  return type === 'module' || text.includes('import(');
}

export function mayScriptStillCome(waitedMs: number): boolean {
  const scripts = [...document.scripts];
  if (waitedMs < LEAST_WAIT_MS) return true;
  if (waitedMs < WAIT_FOR_IMPORT_MS && scripts.some(mayImport)) return true;
  return waitedMs < WAIT_FOR_FETCH_MS && scripts.some(isOnItsWay);
}
