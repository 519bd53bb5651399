import type { Attempt } from '../../utilities/requests.js';
import type { VideoElement } from './video-element.js';

// All times are in seconds.
/** How closely the last time that can be seeked to is looked for. */
const PRECISION = 0.04;
/** A time that is further than this from where playing would start is worth trying a seek for. */
const LONG_WAY = 4;
/** A playing video's picture is ahead of its clock by about this much. */
const PICTURE_LEAD = 0.006;
/** Playing has gone too far if it stops this much late. */
const OVERSHOOT = 0.012;
/** A busy page may miss the moment to stop, and then tries again with more care. */
const HASTES = [8, 4, 2];

/**
 * Brings a video to any time that it has a picture for. A seek can fail in two ways that look alike: the file is cut
 * short, or it has open groups of pictures, which Chromium can play through but not seek into. Playing tells them apart.
 */
export class VideoSeeker {
  /** There are no pictures after this time. */
  end = Infinity;
  readonly #element: VideoElement;
  readonly #start: number;
  /** Once a seek has failed, the latest time before it at which one works. */
  #safeTime = Infinity;

  constructor(element: VideoElement, start: number) {
    this.#element = element;
    this.#start = start;
  }

  /** Resolves to whether there is a picture at that time. */
  async reach(time: number, attempt: Attempt): Promise<boolean> {
    const isWorthSeeking = time <= this.#safeTime || time - (this.#playableFrom(time) ?? this.#safeTime) > LONG_WAY;
    if (isWorthSeeking && (await this.#element.seek(time, attempt))) return true;
    if (time <= this.#safeTime) {
      // One failure may be an accident.
      if (await this.#element.seek(time, attempt)) return true;
      this.#safeTime = await this.#findSafeTime(time, attempt);
    }
    return this.#playTo(time, attempt);
  }

  /** Where the video is, if it can play from there to this time. */
  #playableFrom(time: number): number | undefined {
    const now = this.#element.time;
    return now !== undefined && now >= this.#safeTime && now <= time + OVERSHOOT ? now : undefined;
  }

  async #findSafeTime(failedTime: number, attempt: Attempt): Promise<number> {
    let good = this.#start;
    let bad = failedTime;
    while (bad - good > PRECISION) {
      const middle = (good + bad) / 2;
      if (await this.#element.seek(middle, attempt)) good = middle;
      else bad = middle;
    }
    return good;
  }

  async #playTo(time: number, attempt: Attempt): Promise<boolean> {
    const element = this.#element;
    for (const haste of HASTES) {
      const isReady = this.#playableFrom(time) !== undefined || (await element.seek(this.#safeTime, attempt));
      if (!isReady || !(await element.playTo(time - PICTURE_LEAD, haste, attempt))) {
        this.end = this.#safeTime;
        return false;
      }
      if (element.video.currentTime <= time + OVERSHOOT) break;
    }
    return true;
  }
}
