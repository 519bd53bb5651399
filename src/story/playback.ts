// How an action plays or pauses video and audio, without overruling the reader.
import { combineChanges, makeChange, type Change } from '../engine/changes.js';
import { loops } from '../kit/loops.js';
import type { Report } from '../syntax/problems.js';

/** What the reader has paused with its own controls. It stays paused until the reader plays it. */
const pausedByReader = new WeakSet<HTMLMediaElement>();

export function isLoop(element: Element): boolean {
  return (element as Partial<HTMLMediaElement>).loop === true;
}

function mustWait(media: HTMLMediaElement): boolean {
  return pausedByReader.has(media) || (isLoop(media) && loops.arePaused);
}

async function play(media: HTMLMediaElement, report: Report): Promise<void> {
  try {
    await media.play();
  } catch (error) {
    const { name, message } = error as Error;
    // An abort only means that the step was left first.
    if (name === 'AbortError') return;
    report(`<${media.localName}> would not play (${message}). Without a click, only muted video does`);
  }
}

/** A `play` action that is in force. */
class Playing implements Change {
  readonly #media: HTMLMediaElement;
  readonly #wasPlaying: boolean;
  readonly #wereLoopsPaused = loops.arePaused;
  /** A loop that waits for a reader who prefers reduced motion is given controls. */
  readonly #controls: Change | undefined;
  readonly #hasBegun: boolean;

  constructor(media: HTMLMediaElement, report: Report) {
    this.#media = media;
    this.#wasPlaying = media.paused === false;
    if (this.#wasPlaying) pausedByReader.delete(media);
    loops.setPresent(this, isLoop(media));
    if (isLoop(media) && matchMedia('(prefers-reduced-motion)').matches) {
      this.#controls = makeChange(media, 'controls', '');
    }
    if (mustWait(media)) media.pause();
    else void play(media, report);
    this.#hasBegun = !media.paused;
  }

  isInForce(): boolean {
    const hasChoiceChanged = isLoop(this.#media) && loops.arePaused !== this.#wereLoopsPaused;
    return !hasChoiceChanged && (this.#controls?.isInForce() ?? true);
  }

  undo(): void {
    const media = this.#media;
    // Browsers also pause what leaves the page, or comes to its end.
    if (this.#hasBegun && media.paused && !media.ended && media.isConnected) pausedByReader.add(media);
    if (!media.paused) pausedByReader.delete(media);
    if (!this.#wasPlaying) media.pause();
    this.#controls?.undo();
    loops.setPresent(this, false);
  }
}

function pause(media: HTMLMediaElement, report: Report): Change {
  const wasPlaying = media.paused === false;
  if (wasPlaying) media.pause();
  return {
    isInForce: () => true,
    undo: () => {
      if (wasPlaying && !(isLoop(media) && loops.arePaused)) void play(media, report);
    },
  };
}

export function applyPlayback(target: Element, isOn: boolean, report: Report): Change {
  const media = target as HTMLMediaElement;
  if (typeof media.pause !== 'function') {
    report(`<${media.localName}> would not play or pause. Only video and audio do`);
    return combineChanges([]);
  }
  return isOn ? new Playing(media, report) : pause(media, report);
}
