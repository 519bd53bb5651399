import type { ReactiveElement } from 'lit';
import { isPageParsed, TextFileLoader, watch } from '../../kit/index.js';
import { parseScene } from '../../scene/parse.js';
import type { Scene } from '../../scene/types.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { Memo } from '../../utilities/memo.js';

/** A script that came from a file has that file's `url`. */
export type Script =
  { status: 'loading' } | { status: 'ready'; scene: Scene; url?: string } | { status: 'failed'; problem: string };

export const LOADING: Script = { status: 'loading' };

const MISSING: Script = { status: 'failed', problem: 'expected a "src", or a <pre> of MarkdyScript inside it' };

/** Some editors turn the line ends in a `<pre>` into `<br>`. */
function textOf(node: Node): string {
  if (node.nodeName === 'BR') return '\n';
  if (node instanceof Text) return node.data;
  return [...node.childNodes].map(textOf).join('');
}

function findInlineScript(element: Element): string | undefined {
  const child = element.querySelector('pre,script[type="text/markdy" i]');
  if (!child) return undefined;
  const text = textOf(child);
  // The line end after the tag is no line of the script. In a `<pre>`, the HTML parser has already dropped it.
  return child.localName === 'pre' ? text : text.replace(/^\n/, '');
}

function parseScript(text: string, url?: string): Script {
  try {
    return { status: 'ready', scene: parseScene(text), url };
  } catch (error) {
    return { status: 'failed', problem: (error as Error).message };
  }
}

/** Finds an element's script, in a file or in a child, and parses it. */
export class ScriptSource {
  readonly #element: Element;
  readonly #loader: TextFileLoader;
  readonly #parsed = new Memo<Script>();

  constructor(element: ReactiveElement) {
    this.#element = element;
    this.#loader = new TextFileLoader(MAX_TEXT_BYTES, element);
  }

  /** For use in `arrange`. It returns the same object for as long as the script stays the same. */
  read(src: string | undefined): Script {
    // The loader is asked even with no `src`, which cancels its request.
    const file = this.#loader.get(src);
    if (!src) return this.#readInline();
    if (!file) return LOADING;
    return this.#parsed.get([file], () => (file.status === 'failed' ? file : parseScript(file.text, file.url)));
  }

  #readInline(): Script {
    const text = watch(() => findInlineScript(this.#element));
    if (!isPageParsed()) return LOADING;
    return this.#parsed.get([text], () => (text === undefined ? MISSING : parseScript(text)));
  }
}
