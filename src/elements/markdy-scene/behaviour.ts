import { publish } from '../../engine/dom.js';
import { warn, watch } from '../../engine/engine.js';
import { isCalm, matches } from '../../engine/queries.js';
import { resolveRange } from '../../engine/ranges.js';
import { cut, within, type Span } from '../../engine/spans.js';
import { between } from '../base/default-range.js';
import { showProblems } from '../base/messages.js';
import { placeHostSteps } from '../base/placed-steps.js';
import { emit, type Behaviour } from '../base/scroll-element.js';
import { followChapters } from './chapters.js';
import { createPlayhead, type Playhead } from './playhead.js';
import { createSource, type Loaded } from './source.js';
import type { SceneOptions } from './syntax.js';
import { createView, toneOf } from './view.js';

const PASSING = between([0.5, 0.8], [0.5, 0.2]);

export function behaveAsScene(options: SceneOptions): Behaviour & { playhead: Playhead; hold(): void } {
  const { element } = options;
  const load = createSource(options);
  const view = createView();
  const { frame, stage, button } = view;
  let loaded: Loaded | undefined;
  let show: ((time: number) => void) | undefined;
  let shownTime: number | undefined;
  let timeAt: ((position: number) => number) | undefined;
  let [isStill, tone, seen]: [boolean, string, Span] = [false, '', [0, 0]];
  /** Whether the last paint left the scene to its clock. */
  let wasAutomatic = false;
  /** The scroll position of the last paint, and whether `seek()` or `play()` has taken over there. */
  let [position, isHeld]: [number | undefined, boolean] = [undefined, false];

  const playhead = createPlayhead(
    () => options.loop,
    () => {
      if (playhead.time !== shownTime) show?.((shownTime = playhead.time));
      publish(button, 'aria-label', playhead.isPlaying ? 'Pause' : 'Play');
    },
  );
  button.addEventListener('click', () => {
    isHeld = true;
    (playhead.isPlaying ? playhead.pause : playhead.play)();
  });

  const report = (problem: string, line?: number): void => warn(element, line ? `Line ${line}: ${problem}` : problem);

  const install = (next?: Loaded): void => {
    const { scene, base, problem } = (loaded = next) ?? {};
    show = view.load(scene, base, report);
    shownTime = undefined;
    playhead.duration = scene?.meta.duration ?? 0;
    showProblems(element, view.message, problem ? [problem] : [], !!problem);
    showProblems(element, undefined, scene?.warnings ?? [], false);
    if (scene) queueMicrotask(() => emit(element, 'load', { duration: scene.meta.duration }));
  };

  const warnOfIcons = (): void => {
    const icon = Object.values(loaded?.scene?.assets ?? {}).find(({ type }) => type === 'icon');
    if (!icon || !watch(() => document.readyState === 'complete') || customElements.get('iconify-icon')) return;
    report('an icon needs the <iconify-icon> element, which this page has not loaded. A placeholder shows', icon.line);
  };

  return {
    playhead,
    hold: () => (isHeld = true),
    shadow: () => frame,

    arrange() {
      const next = load();
      return next !== loaded && (() => install(next));
    },

    locate() {
      const range = resolveRange(options, PASSING);
      const { scroller, span } = range;
      const steps = options.step || options.start || options.end ? [] : placeHostSteps(element);
      isStill = isCalm() || (!options.autoplay && (!!scroller.fitted || !scroller.max));
      seen = range.seen;
      timeAt =
        loaded?.scene && followChapters(loaded.scene, matches('print') ? [] : steps, cut(span, scroller.max), isStill);
      matches('(prefers-color-scheme:dark)');
      tone = toneOf(watch(() => getComputedStyle(stage).backgroundColor));
      warnOfIcons();
      return range;
    },

    paint(reading) {
      const isAutomatic = !!(options.autoplay && reading && loaded?.scene && !isStill);
      const classes = [
        tone,
        show ? 'drawn' : loaded && 'failed',
        (isStill || !reading) && 'still',
        options.autoplay && reading && 'timed',
      ];
      publish(frame, 'class', classes.filter(Boolean).join(' '));
      publish(stage, 'aria-label', options.label ?? 'Animated scene');
      if (!reading || (reading.position !== (position ?? reading.position) && !options.autoplay)) isHeld = false;
      position = reading?.position;
      if (isAutomatic && !wasAutomatic && !isHeld) playhead.play();
      if (!isAutomatic && !isHeld) {
        playhead.pause();
        playhead.seek(
          reading && timeAt
            ? timeAt(reading.position)
            : playhead.duration * (reading && !isStill ? reading.progress : 1),
        );
      }
      wasAutomatic = isAutomatic;
      playhead.setVisible(!!reading && within(seen, reading.position));
    },
  };
}
