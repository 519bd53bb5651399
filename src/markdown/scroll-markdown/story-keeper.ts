import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Keeps a story in its element. The server's markup does not have it, so a morph takes it out. It is put back before
 * the next layout, which would otherwise shorten the page and lose the reader's place.
 */
export class StoryKeeper implements ReactiveController {
  readonly #host: Element;
  readonly #holder: Element;
  readonly #observer = new MutationObserver(() => this.#restore());
  #nodes: Node[] = [];

  constructor(host: Element & ReactiveControllerHost, holder: Element) {
    this.#host = host;
    this.#holder = holder;
    host.addController(this);
  }

  /** The nodes that belong in the holder. There are none while no story is shown. */
  keep(nodes: Node[]): void {
    this.#nodes = nodes;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true });
    this.#observer.observe(this.#holder, { attributeFilter: ['slot'] });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #restore(): void {
    const holder = this.#holder;
    if (this.#nodes.length === 0) return;
    // A morph may also take the holder for one of the server's own elements, and fill it with that one's content.
    if (holder.slot !== 'story') {
      holder.slot = 'story';
      holder.replaceChildren(...this.#nodes);
    }
    if (holder.parentNode === this.#host) return;
    for (const copy of this.#host.querySelectorAll(':scope > [slot=story]')) copy.remove();
    this.#host.append(holder);
  }
}
