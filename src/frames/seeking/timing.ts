// Which time of a video each frame of a sequence is at. Times are in seconds.
import { MAX_FRAMES } from '../../syntax/limits.js';
import { PermanentError, type Attempt } from '../../utilities/requests.js';
import type { VideoElement } from './video-element.js';

/** A `<video>` does not tell its frame rate. */
const ASSUMED_FRAME_LENGTH = 1 / 30;
/** A seek to here stops at the end of any video. */
const FAR_FUTURE = 1e9;

export interface Timing {
  count: number;
  /** When the first picture starts. */
  start: number;
  timeOf: (frame: number) => number;
}

/** `frames` is the author's count. */
export async function measureTiming(element: VideoElement, attempt: Attempt, frames?: number): Promise<Timing> {
  const { video } = element;
  // Chromium may have worked out a small recording's duration by now, but leaves its last picture out of that.
  const lackedDuration = element.isRecording || !Number.isFinite(video.duration);
  await element.seek(0, attempt);
  // A seek to before the first picture stops at it.
  const start = video.currentTime;
  // Looking at the end costs a download, so it is only done where the duration may not be that of the pictures.
  const isDoubtful = lackedDuration || start > 0 || element.hasAudio;
  const lastPictureTime = isDoubtful ? await findLastPicture(element, attempt) : undefined;
  const length = video.duration - start;
  const last = lastPictureTime ?? video.duration - Math.min(ASSUMED_FRAME_LENGTH, length / (frames ?? 1));
  if (!Number.isFinite(last)) throw new PermanentError('this browser cannot tell how long the video is');

  const count = Math.min(MAX_FRAMES, frames ?? Math.round((last - start) / ASSUMED_FRAME_LENGTH) + 1);
  const spacing = count > 1 ? (last - start) / (count - 1) : 0;
  // This aims at the middle of a picture's time, since its edges round either way.
  const offset = Math.min(spacing, ASSUMED_FRAME_LENGTH) / 2;
  return { count, start, timeOf: (frame) => start + frame * spacing + offset };
}

/** Chromium takes a video that starts late for shorter than it is, and corrects that only as far as it has read. */
async function seekToEnd(element: VideoElement, attempt: Attempt): Promise<boolean> {
  const { video } = element;
  const durationBefore = video.duration;
  const hasArrived = await element.seek(FAR_FUTURE, attempt);
  return hasArrived && video.duration > durationBefore ? seekToEnd(element, attempt) : hasArrived;
}

async function findLastPicture(element: VideoElement, attempt: Attempt): Promise<number | undefined> {
  const hasArrived = await seekToEnd(element, attempt);
  if (hasArrived && element.pictureTime !== undefined) return element.pictureTime;
  // WebKit may never finish another seek after one to the very end.
  await element.reload(attempt);
  return undefined;
}
