import { css, type CSSResultGroup, type CSSResultOrNative, type ReactiveController } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import { parseElementReference, type ElementReference } from '../engine/queries.js';
import { findScroller, isInert } from '../engine/range-options.js';
import type { Scroller } from '../engine/scroller.js';
import type { EventPhase, Placement, Range, Reading, ScrollDetail, ScrollState } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';
import { isShown } from '../engine/visibility.js';
import { parseSmooth, type Smoothing } from '../syntax/timing.js';
import { oneOf, parseFlag, parseText, parseVariableName } from '../syntax/values.js';
import { ConfiguredElement } from './configured-element.js';
import { takeRoom } from './early-layout.js';
import type { StepFollower } from './find-range.js';
import { hasLitHooks, type FrameController } from './frame-controller.js';
import { option, type Choice, type Flag, type Option, type OptionsOf } from './option.js';
import { PublishedState } from './published-state.js';
import { quirksStyles } from './quirks-styles.js';

const blockStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none !important;
  }
`;

/**
 * An element that the engine follows. It has the common attributes, `state`, `progress` and the three events.
 * A subclass takes part in a frame through `arrange`, `locate` and `paint`, or through controllers.
 */
export abstract class TrackedElement extends ConfiguredElement {
  static override styles: CSSResultGroup = [blockStyles, quirksStyles];
  /** Its size comes from its template or from `arrange`, so those run as soon as it is inserted, and not a frame later. */
  static arrangesEarly = false;

  declare readonly options: OptionsOf<TrackedElement>;

  /** A selector for the scroll container. It is found without this. */
  @option(parseElementReference) scroller?: Option<ElementReference, string | Element>;
  /** The direction of scrolling. It is found without this. */
  @option(oneOf('x', 'y')) axis?: Choice<'x' | 'y'>;
  /** Eases towards the scroll position: bare, a time such as `0.6s`, `spring` or `spring STIFFNESS DAMPING`. */
  @option(parseSmooth, { bare: true }) smooth?: Option<Smoothing | 'off', boolean | string | number>;
  /** A media query. The element is inert while it does not match. */
  @option(parseText) media?: Option<string, string>;
  /** Makes the element inert: no events and no effect. */
  @option(parseFlag) disabled?: Flag;
  /** Writes progress to this CSS variable on the element. Bare, it is `--progress`. */
  @option(parseVariableName, { bare: true }) progressVar?: Option<string, boolean | string>;
  /** Draws the trigger lines and live values, and shows warnings on the page. */
  @option(parseFlag) debug?: Flag;

  readonly #published = new PublishedState(this);
  #controllers: FrameController[] = [];
  #reading: Reading | undefined = undefined;
  /** The progress that `progressChanged` was last told. */
  #toldProgress: number | undefined = undefined;

  /** A class's styles add to those of the class that it extends, since an element's layout depends on those. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const { elementStyles: inherited } = Object.getPrototypeOf(this) as typeof TrackedElement;
    return super.finalizeStyles([inherited, styles ?? []]);
  }

  /** How far through its range the element is, from 0 to 1. */
  get progress(): number {
    return this.#reading?.progress ?? 0;
  }

  /** `before`, `active` or `after`, as in the `state` attribute. An inert element has none. */
  get state(): ScrollState | undefined {
    return this.#reading?.state;
  }

  /** Whether `disabled` or `media` has switched the element off. For use in `arrange` and `locate`. */
  get isInert(): boolean {
    return isInert(this.options);
  }

  /** The scroller that the element moves through. For use in `arrange` and `locate`. */
  findScroller(inherited?: Scroller): Scroller {
    return findScroller(this.rangeOwner(), inherited);
  }

  /**
   * The content of a shadow tree, once the element needs one: for its layout or, when `isInline`, just to be a block.
   * Attaching one lays the content out again, which would be most of the cost of starting 1,000 steps or layers.
   */
  protected createShadowContent?(isInline: boolean): Node | undefined;

  /** Reads the page, and returns a write if the element's own layout has to change. It is then called again. */
  protected arrange?(isWriteDue: boolean): Task | undefined | void;

  /** Asked of an element that is not rendered. One whose own state may be what hides it has to go on being located. */
  protected isFollowedWhileHidden?(): boolean;

  /** Reads the page to find the element's range. It is called while the element is rendered and not inert. */
  protected abstract locate(): Range | 'inert';

  /** Writes what the reader sees. There is no reading while the element is inert, or when it has left the page. */
  protected paint?(reading?: Reading): void;

  /**
   * Called with the first progress, in each frame in which it changes, and again after an option has changed.
   * Write to the DOM here, rather than to a reactive property, and read no layout.
   */
  protected progressChanged?(progress: number): void;

  /** Asked after each paint. An element that follows the scroll by itself is only painted when its state changes. */
  protected needsEveryFrame(): boolean {
    return true;
  }

  /** Sends one of the enter, progress and exit events. */
  protected notify(phase: EventPhase, detail: ScrollDetail): void {
    this.emit(phase, detail);
  }

  /** The element and its options, as the engine's range functions take them. */
  protected rangeOwner(options: StepFollower['options'] = this.options): StepFollower {
    return { element: this, options, warn: (problem, name) => this.warn(problem, name) };
  }

  override addController(controller: FrameController): void {
    // Lit calls each of its controllers several times as an element starts, which adds up over thousands of steps.
    if (hasLitHooks(controller)) super.addController(controller);
    if (!this.#controllers.includes(controller)) this.#controllers.push(controller);
  }

  override removeController(controller: ReactiveController): void {
    super.removeController(controller);
    this.#controllers = this.#controllers.filter((each) => each !== controller);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    engine.follow(this, {
      element: this,
      arrange: (isWriteDue) => this.#arrange(isWriteDue),
      locate: () => this.#locate(),
      paint: (reading) => this.#paint(reading),
      needsEveryFrame: () =>
        this.#published.hasVariable || this.progressChanged !== undefined || this.needsEveryFrame(),
      notify: (phase, detail) => this.notify(phase, detail),
    });
    const { arrangesEarly } = this.constructor as typeof TrackedElement;
    takeRoom(this, arrangesEarly && !this.state);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Frameworks move a node by removing and inserting it, which should cost nothing and send no event.
    queueMicrotask(() => {
      if (!this.isConnected) engine.release(this);
    });
  }

  protected override optionsChanged(): void {
    this.#toldProgress = undefined;
    engine.invalidate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const isShadowLazy = this.createShadowContent !== undefined && !this.shadowRoot;
    return isShadowLazy ? this : super.createRenderRoot();
  }

  #arrange(isWriteDue: boolean): Task | undefined {
    if (!this.hasUpdated && this.isUpdatePending) return () => this.performUpdate();
    let write = this.#planShadow() ?? this.arrange?.(isWriteDue) ?? undefined;
    for (const controller of this.#controllers) write ??= controller.hostArrange?.(isWriteDue);
    if (write) return write;
    // A template that arranging has changed is rendered at once, so that this frame measures the result.
    return this.isUpdatePending ? () => this.performUpdate() : undefined;
  }

  #planShadow(): Task | undefined {
    if (this.shadowRoot) return undefined;
    const content = this.createShadowContent?.(getComputedStyle(this).display === 'inline');
    return content && (() => super.createRenderRoot().append(content));
  }

  #locate(): Placement {
    this.#published.forgetAttribute();
    if (this.isInert) return 'inert';
    if (!isShown(this) && !this.isFollowedWhileHidden?.()) return 'hidden';
    const range = this.locate();
    if (range === 'inert') return range;
    if (this.options.debug) range.debugLabel ??= this.id || this.localName;
    for (const controller of this.#controllers) controller.hostLocated?.(range);
    return range;
  }

  #paint(reading?: Reading): void {
    this.#reading = reading;
    this.#published.update(reading, this.options.progressVar);
    this.paint?.(reading);
    for (const controller of this.#controllers) controller.hostPaint?.(reading);
    if (this.progressChanged) this.#tellProgress(reading?.progress);
  }

  #tellProgress(progress: number | undefined): void {
    if (progress === this.#toldProgress) return;
    this.#toldProgress = progress;
    if (progress !== undefined) this.progressChanged?.(progress);
  }
}
