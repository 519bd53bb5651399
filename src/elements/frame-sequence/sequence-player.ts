import { invalidate, warn } from '../../engine/engine.js';
import type { Task } from '../../engine/types.js';
import { joinMemoryBudget, leaveMemoryBudget } from '../../frames/memory-budget.js';
import { MANIFEST, openSource, VIDEO } from '../../frames/open-source.js';
import { FrameCache, type FrameRequest } from '../../frames/frame-cache.js';
import type { SourceOptions } from '../../frames/source.js';
import { videoDecoder } from '../../frames/video-decoder.js';
import { quote } from '../../syntax/problems.js';
import { emit } from '../base/scroll-element.js';
import type { FrameSequence } from './frame-sequence.js';
import type { SequenceOptions } from './syntax.js';
import type { View } from './view.js';

/** After this many, failures still send events but no longer fill the console. */
const MAX_WARNINGS = 3;

export interface Reel {
  frame(): number;
  count(): number;
  /** Opens the source when it has changed, and closes it when there is none. */
  load(urls?: string[]): void;
  /** `fraction` is how far through the frames to be; nothing while the sequence is far from the viewport. */
  play(fraction: number | undefined, scale: FrameRequest['scaleToFit'], isStill: boolean): void;
  preloadAll(): Promise<void>;
  restart(): void;
}

/** The life of a sequence's source: when it opens, what it fetches, and the events that it sends. */
export function createReel(options: SequenceOptions, [, , , draw, showLoading]: View): Reel {
  const element = options.element as FrameSequence;
  const waiting: Task[] = [];
  let [frame, count] = [-1, 0];
  let identity: unknown[] = [];
  let urls: string[] | undefined;
  let stop: AbortController | undefined;
  let project: FrameCache | undefined;
  let isComplete = false;
  let fraction: number | undefined;
  let scale: FrameRequest['scaleToFit'];
  let isStill: boolean;

  const show = (next = -1, bitmap?: ImageBitmap): void => {
    if (bitmap || frame >= 0) draw(bitmap);
    // This can be in the middle of the engine's writes, where a listener must not run.
    if (bitmap && next !== frame) queueMicrotask(() => emit(element, 'frame', { frame: next }));
    frame = next;
  };
  const complete = (): void => {
    isComplete = true;
    for (const resolve of waiting.splice(0)) resolve();
  };

  const open = async (list: string[]): Promise<void> => {
    const { signal } = (stop = new AbortController());
    let [warnings, told] = [0, 0];
    const opening: SourceOptions = {
      signal,
      frames: options.frames,
      crossOrigin: options.crossorigin,
      referrerPolicy: options.referrerpolicy,
      loader: element.loader,
      settled(loaded, failed, total) {
        if (signal.aborted) return;
        if (loaded > told) emit(element, 'load', { loaded: (told = loaded), total });
        if (loaded + failed === total) complete();
        showLoading(options.preload === 'near' ? 0 : (loaded + failed) / total);
        project?.refresh();
      },
      failed(url, error) {
        const { message = `${error as string}` } = Object(error) as Partial<Error>;
        if (signal.aborted) return;
        if (warnings++ < MAX_WARNINGS) warn(element, `cannot use ${quote(url)}: ${message}`);
        emit(element, 'error', { url, message });
      },
    };
    try {
      const sprite = options.sprite && { columns: options.sprite[0], rows: options.sprite[1] };
      const source = await openSource({ urls: list, sprite, first: options.first, pad: options.pad }, opening);
      signal.throwIfAborted();
      count = source.count;
      project = new FrameCache(source, show);
      update();
      // Stills and stops depend on the count.
      invalidate();
    } catch (error) {
      opening.failed(list[0], error);
      if (signal.aborted) return;
      show();
      complete();
    }
  };

  const update = (): void => {
    const { preload } = options;
    const isNear = !!urls && fraction !== undefined;
    const isFrugal = preload === 'near' || navigator.connection?.saveData;
    const all = waiting.length > 0 || (!isFrugal && (isNear || preload === 'all'));
    if (isNear) joinMemoryBudget(update, options.memory);
    else leaveMemoryBudget(update);
    // Nothing is fetched until it is needed, and a manifest or a video has to be fetched to be opened.
    if (urls && !stop && (isNear || all || !(VIDEO.test(urls[0]) || MANIFEST.test(urls[0])))) void open(urls);
    if (!isNear) show();
    project?.request({
      position: isNear ? fraction! * (count - 1) : undefined,
      fetchesAll: all,
      scaleToFit: scale,
      showsStills: isStill,
    });
  };

  const close = (): void => {
    stop?.abort();
    project?.release();
    stop = project = undefined;
    isComplete = false;
    showLoading((count = 0));
  };

  return {
    frame: () => frame,
    count: () => count,
    load(next) {
      const { frames, first, pad, sprite, crossorigin, referrerpolicy } = options;
      const parts = [
        [next, frames, first, pad, sprite, crossorigin, referrerpolicy].join(),
        element.loader,
        VIDEO.test(`${next?.[0]}`) && videoDecoder.open,
      ];
      if (parts.some((part, i) => part !== identity[i])) close();
      [identity, urls] = [parts, next];
      if (!next) complete();
    },
    play(...cue) {
      [fraction, scale, isStill] = cue;
      update();
    },
    preloadAll: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (isComplete) complete();
        update();
      }),
    restart() {
      close();
      update();
    },
  };
}
