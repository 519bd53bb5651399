import { scriptFileName } from '../../elements/registry.js';
import { MANIFEST, numberedUrls, parseManifest, VIDEO } from '../../syntax/frame-urls.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { expected } from '../../syntax/problems.js';
import { parseCount, parsePair, parseWhole } from '../../syntax/values.js';
import { blockTag, openTag } from '../html.js';
import type { Attributes, FramesVisual } from '../model.js';
import type { RenderContext, StoryFiles } from './context.js';
import { fileNameOf, isStoryFile, pathFromFile, resolveUrl } from './urls.js';

function listManifestFiles(src: string, files: StoryFiles): string[] {
  if (!files.read || !isStoryFile(src)) return [];
  return parseManifest(files.read(src, MAX_TEXT_BYTES)).map((path) => pathFromFile(src, path));
}

function parseOptionalWhole(text: string | undefined): number | undefined {
  return text ? parseWhole(text) : undefined;
}

/** A sprite sheet holds several frames, in columns and rows. */
function countFramesPerFile(sprite: string | undefined): number {
  if (!sprite) return 1;
  const { first: columns, second: rows } = parsePair(sprite);
  return columns * rows;
}

function listNumberedFiles({ src, attributes }: FramesVisual): string[] {
  const { frames, first, pad, sprite } = attributes;
  const framesPerFile = countFramesPerFile(sprite);
  const frameCount = parseCount(frames ?? expected('a "count" of frames'));
  const fileCount = Math.ceil(frameCount / framesPerFile);
  if (fileCount <= 1) return [src];
  return numberedUrls(src, () => fileCount, parseOptionalWhole(first), parseOptionalWhole(pad));
}

/** The files that hold the frames, as far as they can be known. */
function listFiles(sequence: FramesVisual, files: StoryFiles): string[] {
  const { src } = sequence;
  if (VIDEO.test(src)) return [src];
  if (MANIFEST.test(src)) return listManifestFiles(src, files);
  return listNumberedFiles(sequence);
}

/** The URLs of the files. It gives up at the first that is missing, so that thousands are not reported one by one. */
function resolveFiles(sequence: FramesVisual, context: RenderContext): string[] | undefined {
  const { src, line } = sequence;
  const paths = context.log.attempt(line, () => listFiles(sequence, context.files), src);
  if (!paths) return undefined;

  const urls: string[] = [];
  for (const path of paths) {
    // Of the files on another site, only the first is looked at, so that they give one warning.
    const url = isStoryFile(path) || urls.length === 0 ? resolveUrl({ src: path, line }, context) : path;
    if (!url) return undefined;
    urls.push(url);
  }
  return urls;
}

function resolvePoster(
  { src, poster, line }: FramesVisual,
  urls: string[],
  context: RenderContext,
): string | undefined {
  if (poster) return resolveUrl({ src: poster, line }, context);
  return VIDEO.test(src) ? undefined : urls.at(0);
}

/** The attribute that tells the sequence where its frames are. */
function sourceAttribute(sequence: FramesVisual, urls: string[], context: RenderContext): Attributes {
  const { src } = sequence;
  if (context.isInline && isStoryFile(src)) return { 'data-frames': urls.join(' ') };
  if (VIDEO.test(src) || MANIFEST.test(src) || !isStoryFile(src)) return { src: resolveUrl(sequence, context) };

  // A pattern names no file of its own, so it goes in the folder of the first frame.
  const [firstUrl] = urls;
  const folder = firstUrl.replace(/[^/]*$/, '');
  return { src: folder + fileNameOf(src) };
}

export function renderSequence(sequence: FramesVisual, placement: Attributes, context: RenderContext): string {
  const { src, alt, attributes } = sequence;
  const urls = resolveFiles(sequence, context);
  if (!urls) return '';
  if (VIDEO.test(src)) context.extraScripts.add(scriptFileName('video'));

  const posterUrl = resolvePoster(sequence, urls, context);
  const source = sourceAttribute(sequence, urls, context);
  // The poster carries the description, if there is a poster.
  const label = posterUrl ? {} : { role: 'img', 'aria-label': alt };
  const poster = posterUrl && openTag('img', { src: posterUrl, alt });
  return blockTag('frame-sequence', { ...placement, ...source, ...attributes, ...label }, poster);
}
