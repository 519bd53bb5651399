import { MODULES_FOLDER, scriptFileName, type ScriptName } from '../../elements/registry.js';
import { isArriving } from '../../engine/arrival.js';
import { shared } from '../../engine/shared.js';
import { addScript } from '../add-script.js';
import { expose } from '../expose.js';

/** A piece of our code, by the names of the module and the classic script that hold it. */
export interface Code {
  module: string;
  script: ScriptName | 'video';
}

/** Every classic script that has been asked for, by any copy of the loader. */
const classicScripts = shared('classic-scripts', () => new Map<string, Promise<void>>());

export function warnOfFailure({ message }: Error): void {
  console.warn(`[scroll-story] ${message}`);
}

/** Loads our code from beside the loader's own script: as modules where that works, and else as classic scripts. */
export class CodeLoader {
  readonly #base: URL;
  readonly #nonce: string;

  constructor(ownScript: HTMLScriptElement) {
    this.#base = new URL(ownScript.src);
    this.#nonce = ownScript.nonce ?? '';
  }

  /** Rejects with a message for the author when neither way works. */
  async load({ module, script }: Code): Promise<void> {
    const moduleUrl = new URL(`${MODULES_FOLDER}/${module}.js`, this.#base).href;
    // Browsers refuse to load modules from disk.
    if (this.#base.protocol === 'file:') return this.#loadClassic(script);
    if (isArriving()) this.#holdPageLoad(moduleUrl);
    try {
      expose((await import(moduleUrl)) as object);
    } catch (error) {
      // Modules from another site need CORS headers, which classic scripts do not.
      await this.#loadClassic(script).catch(() => {
        const remedy = `Put the folder ${MODULES_FOLDER} beside scroll-story.auto.js`;
        throw Error(`cannot load ${moduleUrl} (${(error as Error).message}). ${remedy}`);
      });
    }
  }

  /**
   * A browser only tries for a hash or a saved position until the page has loaded, and needs our layout to get there.
   * The page waits for a script tag, but not for an import. Both share one fetch.
   */
  #holdPageLoad(moduleUrl: string): void {
    try {
      const settings = { type: 'module', nonce: this.#nonce, src: moduleUrl };
      document.head.append(Object.assign(document.createElement('script'), settings));
    } catch {
      // Trusted Types forbid a script tag here. The import still works.
    }
  }

  async #loadClassic(script: Code['script']): Promise<void> {
    // That one script holds all the others.
    const loading = classicScripts.get('all') ?? classicScripts.get(script) ?? this.#addScript(script);
    classicScripts.set(script, loading);
    await loading;
  }

  async #addScript(name: string): Promise<void> {
    const { href } = new URL(scriptFileName(name), this.#base);
    await addScript(href, this.#nonce).catch(() => {
      throw Error(`cannot load ${href}. Put that file beside scroll-story.auto.js`);
    });
  }
}
