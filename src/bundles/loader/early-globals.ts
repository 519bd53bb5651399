// What the global `ScrollStory` offers before any module has arrived.
import type { observeScroll } from '../../kit/observe-scroll.js';
import { expose, exposeStandIn, findGlobal, isExposed } from '../expose.js';
import { warnOfFailure, type CodeLoader } from './code-loader.js';

interface Kit {
  observeScroll: typeof observeScroll;
}

/** An `observeScroll` that starts once the kit has arrived, unless it has been stopped by then. */
function observeLater(loadKit: () => Promise<Kit>): typeof observeScroll {
  return (element, settings, listener) => {
    let isStopped = false;
    let stop: (() => void) | undefined;
    loadKit().then((kit) => {
      if (!isStopped) stop = kit.observeScroll(element, settings, listener);
    }, warnOfFailure);
    return () => {
      isStopped = true;
      stop?.();
    };
  };
}

export function exposeEarlyGlobals(loader: CodeLoader): void {
  async function loadKit(): Promise<Kit> {
    if (!isExposed('ScrollElement')) await loader.load({ module: 'kit', script: 'core' });
    return findGlobal() as Kit;
  }

  expose({ loadKit });
  exposeStandIn('observeScroll', () => observeLater(loadKit));
  // Nothing has been measured yet, so there is nothing to refresh.
  exposeStandIn('refresh', () => () => {});
  for (const name of ['ScrollElement', 'ScrollController']) {
    const warning = `[scroll-story] With the loader, ${name} is only there once ScrollStory.loadKit() has resolved`;
    exposeStandIn(name, () => console.warn(warning));
  }
}
