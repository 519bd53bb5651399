import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import type { Parser } from '../syntax/problems.js';
import { kebabCase } from '../syntax/text.js';
import { markupChecker } from './mistakes/markup-checker.js';
import { defineOptionAccessors } from './option-accessors.js';
import { checkOptionDeclarations } from './option-mistakes.js';
import { parseOption } from './option-values.js';
import { declareOption, isOption } from './option.js';

/** An element with options: it parses them when they change, and words its warnings and events. */
export abstract class ConfiguredElement extends ReactiveElement {
  /** Declares options without decorators: each option's parser, by its property name. */
  static options?: Record<string, Parser<unknown>>;

  /** The parsed value of each option. It is up to date from `willUpdate` on. */
  readonly options: object = {};

  #hasParsedUpdate = false;
  /** The browser takes a string that it has seen before faster than a new one, and progress is sent in every frame. */
  #eventTypes: Record<string, string> | undefined = undefined;

  protected static override finalize(): void {
    if (Object.hasOwn(this, 'finalized')) return;
    const ownOptions = Object.hasOwn(this, 'options') ? this.options : undefined;
    for (const [name, parser] of Object.entries(ownOptions ?? {}))
      this.createProperty(name, declareOption(name, parser));
    super.finalize();
    checkOptionDeclarations(this);
    defineOptionAccessors(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) markupChecker.checkElement(this);
  }

  /** Warns once of a fault. With the property name of an option, the message also quotes that attribute. */
  warn(problem: string, option?: string): void {
    const culprit = option ? { attribute: kebabCase(option), value: Reflect.get(this, option) as unknown } : undefined;
    engine.warn(this, problem, culprit);
  }

  /** Sends a bubbling event, named after the tag: `emit('load')` on `<my-dial>` sends `my-dial-load`. */
  emit(name: string, detail: object = {}): void {
    this.#eventTypes ??= {};
    this.#eventTypes[name] ??= `${this.localName}-${name}`;
    this.dispatchEvent(new CustomEvent(this.#eventTypes[name], { bubbles: true, composed: true, detail }));
  }

  /** As `emit`, but once the engine's work is over. A listener must not run in the middle of its reads and writes. */
  emitAfterFrame(name: string, detail?: object): void {
    const send = (): void => this.emit(name, detail);
    // Whoever has just inserted the element has until the next frame to listen.
    if (engine.isArrangingEarly()) engine.after('events', send);
    else queueMicrotask(send);
  }

  /** Called in each update in which an option has changed. */
  protected abstract optionsChanged(): void;

  /** This is the first hook of an update, so a subclass's `willUpdate` and `render` see the new values. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    this.#parseOptions(changed);
    this.#hasParsedUpdate = true;
    return true;
  }

  protected override update(changed: PropertyValues): void {
    // Lit lets a subclass replace `shouldUpdate` without calling ours.
    if (!this.#hasParsedUpdate) this.#parseOptions(changed);
    this.#hasParsedUpdate = false;
    super.update(changed);
  }

  #parseOptions(changed: PropertyValues): void {
    const { elementProperties } = this.constructor as typeof ReactiveElement;
    let hasChanged = false;
    for (const name of changed.keys()) {
      const declaration = elementProperties.get(name);
      if (!isOption(declaration)) continue;
      const { value, problem } = parseOption(Reflect.get(this, name), declaration);
      Reflect.set(this.options, name, value);
      if (problem) this.warn(problem, String(name));
      hasChanged = true;
    }
    if (hasChanged) this.optionsChanged();
  }
}
