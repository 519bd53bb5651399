import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { checkCount } from '../../syntax/frame-urls.js';
import { MAX_FRAMES } from '../../syntax/limits.js';
import { parseCount, parseKeyword } from '../../syntax/values.js';
import { readArguments, readFlag, type Command } from '../command.js';
import { InputError, UsageError } from '../errors.js';
import { chooseFormat, hasTransparentFrame } from './choose-format.js';
import { FORMATS, type Format } from './encoder.js';
import type { Footage } from './footage.js';
import { openImageFolder } from './image-folder.js';
import { openVideoFile } from './video-file.js';
import { MANIFEST_NAMES, writeFrames, type Poster } from './write-frames.js';

const HELP = `scroll-story frames VIDEO_OR_FOLDER -o FOLDER [options]

  Makes the files for a <frame-sequence>, and prints the HTML to paste.
  A video needs ffmpeg, on PATH or in FFMPEG_PATH.

  -o, --output FOLDER  where to write the frames and their manifest
  --count N            how many frames, evenly spread (default: 150 of a video, all of a folder)
  --width PX           the greatest width (default: 1920)
  --format FORMAT      jpg, webp or avif (default: what the folder already holds,
                       or else jpg, or webp for transparent pictures)
  --portrait           also write the middle of each frame at 9:16, for upright screens`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  count: { type: 'string' },
  width: { type: 'string' },
  format: { type: 'string' },
  portrait: { type: 'boolean' },
} as const;

const DEFAULT_WIDTH = 1920;

function parseFrameCount(text: string): number {
  return checkCount(parseCount(text));
}

function parseWidth(text: string): number {
  return parseCount(text.replace(/ ?px$/i, ''));
}

/** `.jpg` and `jpeg` are read as `jpg`. */
function parseFormat(text: string): Format {
  return parseKeyword(text.replace(/^\./, '').replace(/jpeg/i, 'jpg'), FORMATS);
}

async function openFootage(path: string): Promise<Footage> {
  return statSync(path).isDirectory() ? openImageFolder(path) : openVideoFile(path);
}

function chooseCount(footage: Footage, requested: number | undefined): number {
  const count = Math.min(footage.total, requested ?? footage.defaultCount);
  if (count > MAX_FRAMES) {
    throw new InputError(`${footage.path}: ${count} frames is over the limit of 20,000. Take fewer with --count`);
  }
  if (requested !== undefined && count < requested) console.error(`${footage.path} has only ${count} frames.`);
  return count;
}

function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The URLs are for a page in the current folder. */
function htmlToPaste(folder: string, poster: Poster, hasPortrait: boolean): string {
  const folderParts = relative('', folder).split(sep).filter(Boolean);
  const urlOf = (name: string): string => [...folderParts, name].map(encodeURIComponent).join('/');
  const portraitAttribute = hasPortrait ? ` src-portrait="${urlOf(MANIFEST_NAMES.portrait)}"` : '';
  return `<frame-sequence src="${urlOf(MANIFEST_NAMES.whole)}"${portraitAttribute}>
  <img src="${urlOf(poster.name)}" width="${poster.width}" height="${poster.height}" alt="Say what the sequence shows">
</frame-sequence>`;
}

async function run(args: string[]): Promise<void> {
  const { input, flags } = readArguments(args, FLAGS, 'video or folder of images');
  const { output, portrait: hasPortrait = false } = flags;
  const requestedCount = readFlag('count', flags.count, parseFrameCount);
  const maxWidth = readFlag('width', flags.width, parseWidth) ?? DEFAULT_WIDTH;
  const requestedFormat = readFlag('format', flags.format, parseFormat);
  if (!output) throw new UsageError('say where to write, with -o FOLDER');
  if (resolve(output) === resolve(input)) throw new UsageError('-o must be another folder than the input');

  const footage = await openFootage(input);
  const count = chooseCount(footage, requestedCount);
  const { hasAlphaChannel } = await footage.inspect(count);
  const format =
    requestedFormat ?? chooseFormat(output, hasAlphaChannel && (await hasTransparentFrame(footage, count)));
  const { bytes, poster } = await writeFrames(footage, output, { count, format, maxWidth, hasPortrait });
  console.log(`Wrote ${count} frames to ${output}, ${formatBytes(bytes)} in all. Paste this into your page:\n`);
  console.log(htmlToPaste(output, poster, hasPortrait));
}

export const framesCommand: Command = { help: HELP, flags: FLAGS, run };
