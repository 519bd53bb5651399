// The loader. It finds our tags, now and later, and loads only their code.
import { REGISTRY } from '../elements/registry.js';
import { videoDecoder } from '../frames/video-decoder.js';
import { findMisspeltTags, pageFacts, whenPageLoaded } from '../kit/mistakes/unknown-tags.js';
import { CodeLoader, warnOfFailure } from './loader/code-loader.js';
import { exposeEarlyGlobals } from './loader/early-globals.js';
import { TagFinder } from './loader/tag-finder.js';

/** These come with another tag's module. Asking for their own as well could register them a frame before that tag. */
const tagsThatComeAlong = new Set<string>();

function findOwnScript(): HTMLScriptElement | null {
  const { currentScript } = document;
  if (currentScript instanceof HTMLScriptElement && currentScript.src) return currentScript;
  // With `type="module"` there is no current script.
  return document.querySelector('script[src*="scroll-story.auto"]');
}

function loadTags(loader: CodeLoader, tags: string[]): void {
  const missing = REGISTRY.filter(({ tag }) => tags.includes(tag) && !customElements.get(tag));
  for (const tag of missing.flatMap(({ needs = [] }) => needs)) tagsThatComeAlong.add(tag);
  const entries = missing.filter(({ tag }) => !tagsThatComeAlong.has(tag));
  // Where classic scripts are used, asking for the one that holds everything first spares the others.
  const largest = entries.filter(({ script }) => script === 'all');
  for (const { tag, script } of new Set([...largest, ...entries]))
    loader.load({ module: tag, script }).catch(warnOfFailure);
}

function start(loader: CodeLoader): void {
  exposeEarlyGlobals(loader);
  // A sequence can do without the decoder: it then seeks the video instead.
  videoDecoder.load ??= () => loader.load({ module: 'video', script: 'video' }).catch(warnOfFailure);
  const tags = REGISTRY.map(({ tag }) => tag);
  new TagFinder(tags, (found) => loadTags(loader, found)).start();
  pageFacts.hasLoader = true;
  whenPageLoaded(() => {
    // Any tag's module warns of these, but a page whose only tag is misspelt would load none.
    if (findMisspeltTags(document).length > 0) loadTags(loader, ['scroll-step']);
  });
}

const ownScript = findOwnScript();
if (ownScript) {
  start(new CodeLoader(ownScript));
} else {
  console.warn(
    '[scroll-story] The loader cannot find its own address. Give it a <script src> tag, or use scroll-story.js',
  );
}
