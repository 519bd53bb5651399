import { css, ReactiveElement, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { publish } from '../../engine/dom.js';
import { follow, invalidate, release } from '../../engine/engine.js';
import { createOptions, setOption, type Options, type Syntax } from '../../engine/options.js';
import { isInert, type CommonOptions } from '../../engine/ranges.js';
import type { Phase, Range, Reading, Subject } from '../../engine/types.js';
import type { Flag } from './attributes.js';

/** What one kind of element does in each part of a frame. See `Subject` for the rules of each. */
export interface Behaviour extends Pick<Subject, 'arrange' | 'paint'> {
  /**
   * The content of a shadow tree, once the element needs one: for its layout or, when `isInline`, just to be a block.
   * Attaching one lays the content out again, which would be most of the cost of starting.
   */
  shadow?(isInline: boolean): Node | false | undefined;
  /** Called while the element is rendered and not inert. */
  locate(): Range | undefined;
  /** Returns what to add to an event's detail, or `false` to hold the event back. */
  describe?(phase: Phase): object | false;
}

export const blockStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none !important;
  }
`;

function dispatch(element: Element, type: string, detail: object): void {
  element.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail }));
}

export function emit(element: Element, ending: string, detail: object): void {
  dispatch(element, `${element.localName}-${ending}`, detail);
}

/** What every element has: the common attributes, `progress`, `state` and the three events. */
export abstract class ScrollElement extends ReactiveElement {
  static override styles: CSSResultGroup = blockStyles;

  /** Inside a stage: follow this step (a name, or a number from 1) instead of the whole story. */
  declare step?: string | number | null;
  /** A selector for the scroll container. It is found without this. */
  declare scroller?: string | Element | null;
  /** The direction of scrolling. It is found without this. */
  declare axis?: 'x' | 'y' | null;
  /** Eases towards the scroll position: bare, a time such as `0.6s`, `spring` or `spring STIFFNESS DAMPING`. */
  declare smooth?: boolean | string | number | null;
  /** A media query. The element is inert while it does not match. */
  declare media?: string | null;
  /** Makes the element inert: no events and no effect. */
  declare disabled?: Flag | null;
  /** Writes progress to this CSS variable on the element. Bare, it is `--progress`. */
  declare progressVar?: boolean | string | null;
  /** Draws the trigger lines and live values, and shows warnings on the page. */
  declare debug?: Flag | null;

  #reading?: Reading;
  #values: Record<PropertyKey, unknown> = {};
  #read!: (name: string) => void;
  #subject!: Subject;

  /** Replaces Lit's accessors, so that a flag that is unset reads as `false`. */
  protected static override finalize(): void {
    super.finalize();
    for (const [name, { type }] of this.elementProperties) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: ScrollElement): unknown {
          return this.#values[name] ?? (type ? false : undefined);
        },
        set(this: ScrollElement, value: unknown): void {
          const old = this.#values[name];
          this.#values[name] = value;
          this.requestUpdate(name, old);
        },
      });
    }
  }

  /** How far through its range the element is, from 0 to 1. */
  get progress(): number {
    return this.#reading?.progress ?? 0;
  }

  /** Has the engine follow the element while it is in the page. A subclass calls it once, as it is constructed. */
  protected follow<Table extends Syntax, Own extends Behaviour>(
    syntax: Table,
    behave: (options: Options<Table>) => Own,
  ): Own {
    const options = createOptions<Table>(this, this);
    const common = options as CommonOptions;
    const behaviour = behave(options);
    // The browser takes a string that it has seen before faster than a new one.
    const types: Partial<Record<Phase, string>> = {};
    let state: string | null | undefined;
    let variable: string | undefined;
    this.#subject = {
      element: this,
      arrange: (isLate) => {
        const content = !this.shadowRoot && behaviour.shadow?.(getComputedStyle(this).display === 'inline');
        return content ? () => super.createRenderRoot().append(content) : behaviour.arrange?.(isLate);
      },
      locate: () => {
        // A framework may have taken the attribute away, or a copy brought one along.
        state = null;
        if (isInert(common)) return undefined;
        const range = this.checkVisibility() ? behaviour.locate() : null;
        if (range) range.debug ||= common.debug && (this.id || this.localName);
        return range;
      },
      paint: (reading) => {
        const { progressVar } = common;
        this.#reading = reading;
        if (reading?.state !== state) publish(this, 'state', (state = reading?.state));
        if (variable && !(reading && variable === progressVar)) this.style.removeProperty(variable);
        variable = reading && progressVar;
        if (variable) this.style.setProperty(variable, `${this.progress}`);
        return behaviour.paint(reading) && !variable;
      },
      notify: (phase, detail) => {
        const more = behaviour.describe?.(phase);
        if (more !== false)
          dispatch(this, (types[phase] ??= `${this.localName}-${phase}`), more ? Object.assign(detail, more) : detail);
      },
    };
    this.#read = (name) => syntax[name] && setOption(options, name, this[name as keyof this], syntax[name]);
    return behaviour;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ? super.createRenderRoot() : this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    follow(this, this.#subject);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Frameworks move a node by removing and inserting it, which should cost nothing and send no event.
    queueMicrotask(() => this.isConnected || release(this));
  }

  protected override update(changed: PropertyValues): void {
    for (const name of changed.keys()) this.#read(name as string);
    super.update(changed);
    invalidate();
  }
}
