/** Fades a set of elements to one style, and those of the set before back to their own. */
export class Fader {
  readonly #fadedStyle: Keyframe;
  readonly #fades = new Map<Element, Animation>();

  constructor(fadedStyle: Keyframe) {
    this.#fadedStyle = fadedStyle;
  }

  /** From now on, just these are faded. */
  fadeOnly(elements: Element[], duration: number): void {
    const wanted = new Set(elements);
    for (const [element, fade] of this.#fades) {
      if (!wanted.has(element)) this.#fadeBack(element, fade, duration);
    }
    for (const element of wanted) {
      if (!this.#fades.has(element)) this.#fadeOut(element, duration);
    }
  }

  #fadeOut(element: Element, duration: number): void {
    const fade = this.#animate(element, { duration, fill: 'forwards' });
    // Browsers drop a finished animation as soon as a later one covers it.
    fade.persist();
    this.#fades.set(element, fade);
  }

  #fadeBack(element: Element, fade: Animation, duration: number): void {
    // A fade that is cut short turns back from where it is.
    const delay = fade.playState === 'running' ? Number(fade.currentTime) - duration : 0;
    fade.cancel();
    this.#fades.delete(element);
    this.#animate(element, { duration, direction: 'reverse', delay });
  }

  /** Easing in keeps the outgoing picture solid while the incoming one, played in reverse, covers it. */
  #animate(element: Element, timing: KeyframeAnimationOptions): Animation {
    return element.animate([this.#fadedStyle], { easing: 'ease-in', ...timing });
  }
}
