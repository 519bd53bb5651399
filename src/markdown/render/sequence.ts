import { MANIFEST, VIDEO } from '../../frames/open-source.js';
import { numberedUrls, parseManifest } from '../../syntax/frame-urls.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { expected } from '../../syntax/problems.js';
import { parseCount, parsePair, parseWhole } from '../../syntax/values.js';
import { box, openTag } from '../html.js';
import type { Attributes, FramesVisual } from '../model.js';
import { besideFile, isElsewhere, locate, type Context } from './context.js';

/** Gives a sequence the frames that are written into the page, which are too long for its `src`. */
export const UNPACK_FRAMES = `for (const sequence of document.querySelectorAll('frame-sequence[data-frames]')) {
  sequence.setAttribute('src', sequence.dataset.frames.split(' ').map((url) => {
    const [, type, data] = /^data:(.*?);base64,(.*)/.exec(url) ?? [];
    if (!type) return url;
    const file = new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))], { type });
    return URL.createObjectURL(file) + (type.startsWith('video') ? '#.mp4' : '');
  }).join(' '));
  delete sequence.dataset.frames;
}`;

/** The files that hold the frames, as far as they can be known. */
function listFiles({ src, attributes: { frames, first, pad, sprite } }: FramesVisual, { files }: Context): string[] {
  if (VIDEO.test(src)) return [src];
  if (MANIFEST.test(src)) {
    return files.read && !isElsewhere(src)
      ? parseManifest(files.read(src, MAX_TEXT_BYTES)).map((path) => besideFile(src, path))
      : [];
  }
  const [columns, rows] = sprite ? parsePair(sprite) : [1, 1];
  const count = Math.ceil(parseCount(frames ?? expected('a "count" of frames')) / columns / rows);
  const whole = (text?: string): number | undefined => (text ? parseWhole(text) : undefined);
  return count > 1 ? numberedUrls(src, () => count, whole(first), whole(pad)) : [src];
}

export function renderSequence(visual: FramesVisual, placement: Attributes, context: Context): string {
  const { src, alt, line, poster, attributes } = visual;
  const paths = context.log.attempt(line, () => listFiles(visual, context), src);
  if (!paths) return '';
  const urls: string[] = [];
  for (const path of paths) {
    urls.push(isElsewhere(path) && urls.length ? path : locate({ src: path, line }, context));
    // One missing frame is reported, and not each of thousands.
    if (!urls.at(-1)) return '';
  }
  const isVideo = VIDEO.test(src);
  if (isVideo) context.scripts.add('scroll-story.video.js');
  const still = poster ? locate({ src: poster, line }, context) : isVideo ? undefined : urls[0];
  const source =
    context.files.script && !isElsewhere(src)
      ? { 'data-frames': urls.join(' ') }
      : {
          src:
            isVideo || MANIFEST.test(src) || isElsewhere(src)
              ? locate(visual, context)
              : urls[0].replace(/[^/]*$/, '') + src.split(/[/\\]/).at(-1)!,
        };
  const name = still ? {} : { role: 'img', 'aria-label': alt };
  return box(
    'frame-sequence',
    { ...placement, ...source, ...attributes, ...name },
    still && openTag('img', { src: still, alt }),
  );
}
