import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { observeScroll, type ObserveOptions, type ScrollListener, type ScrollUpdate } from './observe-scroll.js';

/**
 * Gives any Lit element what `observeScroll` gives, for as long as the element is in the page. It never asks its host
 * to render: the listener can call `host.requestUpdate()` when that is wanted.
 */
export class ScrollController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #options: ObserveOptions | null | undefined;
  readonly #listener: ScrollListener | undefined;
  #stop: (() => void) | undefined;
  #isConnected = false;
  #progress = 0;

  constructor(host: ReactiveControllerHost & Element, options?: ObserveOptions | null, listener?: ScrollListener) {
    this.#host = host;
    this.#options = options;
    this.#listener = listener;
    host.addController(this);
  }

  /** The progress in the last update, from 0 to 1. */
  get progress(): number {
    return this.#progress;
  }

  hostConnected(): void {
    this.#isConnected = true;
    // On a server there is nothing to observe.
    if (typeof document === 'undefined') return;
    this.#stop ??= observeScroll(this.#host, this.#options, (update) => this.#update(update));
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    // Frameworks move a node by removing and inserting it, which should cost nothing and send no event.
    queueMicrotask(() => {
      if (this.#isConnected) return;
      this.#stop?.();
      this.#stop = undefined;
    });
  }

  #update(update: ScrollUpdate): void {
    this.#progress = update.progress;
    this.#listener?.(update);
  }
}
