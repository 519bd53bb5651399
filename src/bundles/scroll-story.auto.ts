// The loader. It finds our tags, now and later, and loads only their code.
import { REGISTRY } from '../elements/registry.js';
import { videoDecoder } from '../frames/video-decoder.js';
import { expose, findGlobal, isExposed, warnUntilExposed } from './expose.js';
import { CodeLoader } from './loader/code-loader.js';
import { TagFinder } from './loader/tag-finder.js';

function warn({ message }: Error): void {
  console.warn(`[scroll-story] ${message}`);
}

function findOwnScript(): HTMLScriptElement | null {
  const { currentScript } = document;
  if (currentScript instanceof HTMLScriptElement && currentScript.src) return currentScript;
  // With `type="module"` there is no current script.
  return document.querySelector('script[src*="scroll-story.auto"]');
}

function loadTags(loader: CodeLoader, tags: string[]): void {
  const entries = REGISTRY.filter(({ tag }) => tags.includes(tag) && !customElements.get(tag));
  // Where classic scripts are used, asking for the one that holds everything first spares the others.
  const largest = entries.filter(({ script }) => script === 'all');
  for (const { tag, script } of new Set([...largest, ...entries])) loader.load({ module: tag, script }).catch(warn);
}

function start(loader: CodeLoader): void {
  expose({
    async loadKit(): Promise<object> {
      if (!isExposed('ScrollElement')) await loader.load({ module: 'kit', script: 'core' });
      return findGlobal();
    },
  });
  for (const name of ['ScrollElement', 'ScrollController', 'observeScroll', 'refresh']) {
    warnUntilExposed(
      name,
      `[scroll-story] With the loader, ${name} is only there once ScrollStory.loadKit() has resolved`,
    );
  }
  // A sequence can do without the decoder: it then seeks the video instead.
  videoDecoder.load ??= () => loader.load({ module: 'video', script: 'video' }).catch(warn);
  const tags = REGISTRY.map(({ tag }) => tag);
  new TagFinder(tags, (found) => loadTags(loader, found)).start();
}

const ownScript = findOwnScript();
if (ownScript) start(new CodeLoader(ownScript));
else
  warn(
    Error('scroll-story.auto.js cannot find its own address. Load it with a <script src> tag, or use scroll-story.js'),
  );
