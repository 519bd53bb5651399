import { checkCount, numberedUrls, parseManifest } from '../syntax/frame-urls.js';
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { expected } from '../syntax/problems.js';
import { createImageSource } from './image-source.js';
import { allowedUrl, fetchText } from './requests.js';
import { openSeekingVideo } from './seeking-video.js';
import type { FrameSource, Opening } from './source.js';
import { videoDecoder } from './video-decoder.js';

export const VIDEO = /\.(mp4|m4v|webm|mov|mkv|ogv)([?#]|$)/i;
export const MANIFEST = /\.json([?#]|$)/i;

/** `urls` is a list, or one URL that stands for the rest. `first` and `pad` are for patterns. */
export async function openSource(
  urls: string[],
  opening: Opening,
  sprite = [1, 1],
  first?: number,
  pad?: number,
): Promise<FrameSource> {
  const [url] = urls;
  const perFile = sprite[0] * sprite[1];
  const frames = checkCount(opening.frames ?? 0);
  let base: string | undefined;
  if (VIDEO.test(url)) {
    const source =
      (await videoDecoder.open?.(allowedUrl(url), opening)) ?? (await openSeekingVideo(allowedUrl(url), opening));
    checkCount(source.count);
    opening.settled(1, 0, 1);
    return source;
  }
  if (MANIFEST.test(url)) {
    let text: string;
    [text, base] = await fetchText(url, MAX_TEXT_BYTES, opening);
    urls = parseManifest(text);
  } else if (urls.length < 2 && (frames > perFile || perFile < 2) && frames !== 1) {
    // A loader that makes the frames itself is given their numbers.
    const pattern = url || (opening.loader ? '{index}' : expected('a poster or a "src"'));
    urls = numberedUrls(pattern, () => Math.ceil(frames / perFile) || expected('a "frames" attribute'), first, pad);
  }
  const count = checkCount(Math.min(frames || Infinity, urls.length * perFile));
  return createImageSource(
    urls.slice(0, Math.ceil(count / perFile)).map((each) => allowedUrl(each, base)),
    count,
    sprite,
    opening,
  );
}
