import { create } from '../engine/dom.js';
import { readBody, request } from './requests.js';
import type { FrameSource, Opening } from './source.js';
import { drawUpright } from './upright.js';

/** A `<video>` does not tell its frame rate. */
const ASSUMED_RATE = 30;
/** How long to wait for a picture that may never be announced, as when it is the same one again. */
const PRESENT_MS = 150;

/** Frames from a `<video>`, by seeking. It has one lane, so only one seek is ever in flight. */
export async function openSeekingVideo(url: string, opening: Opening): Promise<FrameSource> {
  const { crossOrigin = null, signal } = opening;
  const video = Object.assign(create('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
    crossOrigin,
    src: url,
  });
  const next = (event: 'onloadedmetadata' | 'onseeked'): Promise<unknown> =>
    new Promise((resolve, reject) => {
      video[event] = resolve;
      video.onerror = () => reject(Error('the video is missing, or this browser cannot play it'));
    });
  signal.addEventListener('abort', () => {
    if (video.src !== url) URL.revokeObjectURL(video.src);
    video.src = '';
  });
  await next('onloadedmetadata');
  if (!video.seekable.length || !video.seekable.end(0)) {
    // The server does not answer range requests, so the whole file is needed.
    video.src = URL.createObjectURL(await readBody(await request(url, opening)));
    await next('onloadedmetadata');
  }
  const count = opening.frames ?? (Math.round(video.duration * ASSUMED_RATE) || 1);
  let isWorking = true;
  return {
    count,
    lanes: 1,
    ahead: 1,
    has: () => isWorking,
    async decode(frame, { sizing }) {
      try {
        const presented = new Promise((resolve) => video.requestVideoFrameCallback?.(resolve));
        // The middle of a frame's time, since its edges round either way.
        video.currentTime = ((frame + 0.5) / count) * video.duration;
        await next('onseeked');
        // Chromium can report the seek while it still holds the picture before.
        await Promise.race([presented, new Promise((resolve) => setTimeout(resolve, PRESENT_MS))]);
        const { videoWidth, videoHeight } = video;
        const { resizeWidth = videoWidth } = sizing(videoWidth, videoHeight);
        return drawUpright(video, resizeWidth, Math.ceil((resizeWidth * videoHeight) / videoWidth));
      } catch (error) {
        isWorking = false;
        opening.failed(url, error);
      }
    },
  };
}
