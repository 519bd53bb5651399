import { html, type PropertyValues, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import {
  beforeRemeasure,
  matchesMedia,
  messageStyles,
  option,
  parseFlag,
  parseText,
  reportFailure,
  reportProblems,
  ScrollElement,
  watch,
  type ErrorDetail,
  type Flag,
  type Option,
  type OptionsOf,
  type Range,
  type Reading,
  type ScrollEvents,
} from '../../kit/index.js';
import type { Scene, SceneMeta } from '../../scene/types.js';
import { updateAttribute } from '../../utilities/dom.js';
import { checkColour, warnIfIconsCannotShow, type ReportProblem } from './assets.js';
import { PlaybackController } from './playback-controller.js';
import { SceneView } from './scene-view.js';
import { LOADING, ScriptSource, type Script } from './source.js';
import { styles } from './styles.js';
import { toneOf, type Tone } from './tone.js';
import { transcriptOf } from './transcript.js';

/** The styles show whichever of the two paths the button's label names. */
const PLAY_AND_PAUSE_ICON = html`<svg viewBox="0 0 24 24">
  <path id="play" d="M8 5v14l11-7z" />
  <path id="pause" d="M6 5h4v14H6zm8 0h4v14h-4z" />
</svg>`;

/**
 * An animated scene written in MarkdyScript. The default range is `center 80%` to `center 20%`.
 *
 * @tag markdy-scene
 * @slot - The script, in a `<pre>` or a `<script type="text/markdy">`, and anything to show under the scene.
 * @csspart stage - The box that the scene is drawn in.
 * @csspart actor - A figure, text, box or sprite.
 * @csspart caption - A caption.
 * @csspart bubble - A speech bubble.
 * @csspart button - The pause button of a scene with `autoplay`, or of a loop that a script has started.
 * @csspart transcript - The scene's words, shown in print and under reduced motion.
 * @csspart message - What is wrong with the script.
 * @cssprop [--scene-background] - The background, instead of the script's `bg`.
 * @cssprop [--scene-color] - The colour of text. The default is dark or light, against the background.
 * @cssprop [--scene-font] - The font family.
 * @cssprop [--scene-bubble] - The background of speech bubbles.
 * @cssprop [--scene-bubble-color] - The colour of speech.
 * @fires {ScrollEvent} markdy-scene-enter - The scroll position has entered the scene's range.
 * @fires {ScrollEvent} markdy-scene-exit - The scroll position has left the scene's range.
 * @fires {ScrollEvent} markdy-scene-progress - The scene's progress has changed.
 * @fires {CustomEvent<{ duration: number }>} markdy-scene-load - The script has been read.
 * @fires {CustomEvent<{ message: string }>} markdy-scene-error - The script cannot be played.
 */
export class MarkdyScene extends ScrollElement {
  static override styles = [messageStyles, styles];
  static override arrangesEarly = true;
  static override defaultRange = { start: 'center 80%', end: 'center 20%' };

  declare readonly options: OptionsOf<MarkdyScene>;

  /** The URL of a MarkdyScript file. Without it, the script is in a child. */
  @option(parseText) src?: Option<string, string>;
  /** Plays on a clock while it is on screen, instead of following the scroll. */
  @option(parseFlag) autoplay?: Flag;
  /** Starts again when play reaches the end. */
  @option(parseFlag) loop?: Flag;
  /** What the scene shows, for screen readers. */
  @option(parseText) label?: Option<string, string>;

  @state() private script: Script = LOADING;

  @query('#frame', true) private frame!: HTMLElement;
  @query('#stage', true) private stage!: HTMLElement;
  @query('button', true) private button!: HTMLElement;

  readonly #source = new ScriptSource(this);
  readonly #playback = new PlaybackController(this, () => this.#showPlayback());
  #view: SceneView | undefined;
  #transcript: string[] = [];
  #message = '';
  #tone: Tone = 'clear';
  #isPrintMedia = false;

  /** The scene's length in seconds. It is 0 until the script has been read. */
  get duration(): number {
    return this.#playback.duration;
  }

  /** The time that is on screen, in seconds. */
  get currentTime(): number {
    return this.#playback.time;
  }

  /** Plays on a clock. Without `autoplay`, that lasts until the next scroll. */
  play(): void {
    this.#playback.play();
  }

  /** Stops the clock. */
  pause(): void {
    this.#playback.pause();
  }

  /** Shows the scene at a time. Without `autoplay`, that holds until the next scroll. */
  seek(seconds: number): void {
    this.#playback.seek(seconds);
  }

  protected override render(): TemplateResult {
    const { label = 'Animated scene' } = this.options;
    return html`<div id="frame">
      <div id="screen" ?hidden=${!this.#view}>
        <div id="fitted">
          <div id="stage" part="stage" role="img" aria-label=${label}>${this.#view?.elements}</div>
          <button type="button" part="button" @click=${() => this.#playback.toggle()}>${PLAY_AND_PAUSE_ICON}</button>
        </div>
      </div>
      <ol part="transcript">${this.#transcript.map((line) => html`<li>${line}</li>`)}</ol>
      <p id="message" part="message">${this.#message}</p>
      <slot></slot>
    </div>`;
  }

  protected override arrange(): void {
    this.script = this.#source.read(this.options.src);
    this.#isPrintMedia = matchesMedia('print');
    // Nothing is painted during a print job. The paint that follows it shows the scene's own time again.
    self.addEventListener('beforeprint', this.#showOverview, { capture: true });
    beforeRemeasure(() => self.removeEventListener('beforeprint', this.#showOverview, { capture: true }));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('script')) return;
    const { script } = this;
    this.#view = undefined;
    this.#transcript = [];
    this.#message = script.status === 'failed' ? reportFailure(this, [script.problem]) : '';
    if (script.status === 'ready') this.#loadScene(script.scene, script.url);
    else this.#playback.setScene(undefined, undefined);
  }

  protected override locate(): Range {
    const range = this.findRange();
    // Asking this has the background read again when the scheme changes.
    matchesMedia('(prefers-color-scheme:dark)');
    this.#tone = toneOf(watch(() => getComputedStyle(this.stage).backgroundColor));
    if (this.script.status === 'ready') warnIfIconsCannotShow(this.script.scene, this.#report);
    return range;
  }

  protected override paint(reading?: Reading): void {
    const classes: string[] = [this.#tone];
    if (this.script.status === 'failed') classes.push('failed');
    if (this.#playback.isStill || !reading) classes.push('still');
    if (this.options.autoplay && reading) classes.push('timed');
    updateAttribute(this.frame, 'class', classes.join(' '));
  }

  readonly #showOverview = (): void => this.#view?.showOverview();

  readonly #report: ReportProblem = (problem, line) => {
    this.warn(line === undefined ? problem : `Line ${line}: ${problem}`);
  };

  #loadScene(scene: Scene, baseUrl: string | undefined): void {
    this.#styleFrame(scene.meta);
    this.#view = new SceneView(scene, { baseUrl, report: this.#report });
    this.#playback.setScene(scene, this.#view.stills);
    this.#transcript = transcriptOf(scene);
    reportProblems(this, scene.warnings);
    this.emitAfterFrame('load', { duration: scene.meta.duration });
  }

  #styleFrame({ width, height, bg }: SceneMeta): void {
    const { style } = this.frame;
    style.setProperty('--_width', String(width));
    style.setProperty('--_height', String(height));
    style.setProperty('--_background', bg && checkColour(bg, this.#report) ? bg : 'white');
  }

  #showPlayback(): void {
    // A script may call `play()` or `seek()` before the first render.
    if (!this.hasUpdated) return;
    if (this.#isPrintMedia) this.#showOverview();
    else this.#view?.show(this.#playback.time);
    this.button.classList.toggle('needed', this.#playback.hasScriptedLoop);
    updateAttribute(this.button, 'aria-label', this.#playback.isPlaying ? 'Pause' : 'Play');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'markdy-scene': MarkdyScene;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'markdy-scene'> {
    'markdy-scene-load': CustomEvent<{ duration: number }>;
    'markdy-scene-error': CustomEvent<ErrorDetail>;
  }
}
