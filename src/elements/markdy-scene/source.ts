import { watch } from '../../engine/engine.js';
import { isParsed } from '../../engine/queries.js';
import { parseScene } from '../../scene/parse.js';
import type { Scene } from '../../scene/types.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { remember } from '../base/remember.js';
import { createTextLoader } from '../base/text-file.js';
import type { SceneOptions } from './syntax.js';

export interface Loaded {
  scene?: Scene;
  /** The script's own URL. */
  base?: string;
  problem?: string;
}

/** Some editors turn the line ends in a `<pre>` into `<br>`. */
function textOf(node: Node): string {
  return node.nodeName === 'BR' ? '\n' : node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
}

/** Returns a function that gives the scene: nothing while its script is on the way, and the same object until that changes. */
export function createSource(options: SceneOptions): () => Loaded | undefined {
  const load = createTextLoader(MAX_TEXT_BYTES);
  const cached = remember<Loaded>();
  const readChild = (): string | undefined => {
    const child = options.element.querySelector('pre,script[type="text/markdy" i]');
    // The line end after the tag is no line of the script.
    return child ? textOf(child).replace(child.localName === 'pre' ? '' : /^\n/, '') : undefined;
  };

  return () => {
    const { src } = options;
    const file = load(src);
    const written = src ? undefined : watch(readChild);
    if (src ? !file : !isParsed()) return undefined;
    return cached([file, written], () => {
      if (file?.problem !== undefined) return file;
      const text = file?.text ?? written;
      if (text === undefined) return { problem: 'expected a "src", or a <pre> of MarkdyScript inside it' };
      try {
        return { scene: parseScene(text), base: file?.url };
      } catch (error) {
        return { problem: (error as Error).message };
      }
    });
  };
}
