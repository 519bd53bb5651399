import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { checkCount } from '../../syntax/frame-urls.js';
import { MAX_FRAMES } from '../../syntax/limits.js';
import { parseCount, parseKeyword } from '../../syntax/values.js';
import { readArguments, readFlag, type Command } from '../command.js';
import { BadInput, WrongCall } from '../failures.js';
import { FORMATS, loadEncoder, type Encoded } from './encoder.js';
import { openImageFolder } from './image-folder.js';
import { openOutputFolder } from './output-folder.js';
import { showProgress } from './progress-bar.js';
import { openVideoFile } from './video-file.js';

const help = `scroll-story frames VIDEO_OR_FOLDER -o FOLDER [options]

  Makes the files for a <frame-sequence>, and prints the HTML to paste.
  A video needs ffmpeg, on PATH or in FFMPEG_PATH.

  -o, --output FOLDER  where to write the frames and their manifest
  --count N            how many frames, evenly spread (default: 150 of a video, all of a folder)
  --width PX           the greatest width (default: 1920)
  --format FORMAT      webp (default), avif or jpg
  --portrait           also write the middle of each frame at 9:16, for upright screens`;

const FLAGS = {
  output: { type: 'string', short: 'o' },
  count: { type: 'string' },
  width: { type: 'string' },
  format: { type: 'string' },
  portrait: { type: 'boolean' },
} as const;

function htmlFor(folder: string, poster: string, { width, height }: Encoded['info'], hasPortrait?: boolean): string {
  const parts = relative('', folder).split(sep).filter(Boolean);
  const url = (name: string): string => [...parts, name].map(encodeURIComponent).join('/');
  return `<frame-sequence src="${url('frames.json')}"${hasPortrait ? ` src-portrait="${url('portrait.json')}"` : ''}>
  <img src="${url(poster)}" width="${width}" height="${height}" alt="Say what the sequence shows">
</frame-sequence>`;
}

async function run(args: string[]): Promise<void> {
  const [input, flags] = readArguments(args, FLAGS, 'video or folder of images');
  const { output, portrait } = flags;
  const asked = readFlag('count', flags.count, (text) => checkCount(parseCount(text)));
  const width = readFlag('width', flags.width, (text) => parseCount(text.replace(/ ?px$/i, ''))) ?? 1920;
  const format =
    readFlag('format', flags.format, (text) =>
      parseKeyword(text.replace(/^\./, '').replace(/jpeg/i, 'jpg'), FORMATS),
    ) ?? 'webp';
  if (!output) throw new WrongCall('say where to write, with -o FOLDER');
  if (resolve(output) === resolve(input)) throw new WrongCall('-o must be another folder than the input');

  const footage = statSync(input).isDirectory() ? openImageFolder(input) : await openVideoFile(input);
  const count = Math.min(footage.total, asked ?? footage.usualCount);
  if (count > MAX_FRAMES)
    throw new BadInput(`${input}: ${count} frames is over the limit of 20,000. Take fewer with --count`);
  if (count < asked!) console.error(`${input} has only ${count} frames.`);
  const encode = await loadEncoder(format, width);
  const sets = (portrait ? [false, true] : [false]).map((isPortrait) => ({
    isPortrait,
    manifest: isPortrait ? 'portrait.json' : 'frames.json',
    frames: Array.from(
      { length: count },
      (_, i) => `${isPortrait ? 'portrait-' : ''}${`${i + 1}`.padStart(4, '0')}.${format}`,
    ),
  }));
  const folder = openOutputFolder(
    output,
    sets.flatMap(({ manifest, frames }) => [manifest, ...frames]),
  );

  let [done, bytes] = [0, 0];
  let poster: Encoded | undefined;
  for await (const picture of footage.take(count)) {
    for (const { isPortrait, frames } of sets) {
      const encoded = await encode(picture, isPortrait);
      folder.write(frames[done], encoded.data);
      bytes += encoded.data.length;
      poster ??= encoded;
    }
    showProgress(++done, count);
  }
  if (done < count) throw new BadInput(`${input}: it ended after ${done} of ${count} frames`);
  for (const { manifest, frames } of sets) folder.write(manifest, `${JSON.stringify({ frames }, null, 1)}\n`);
  folder.commit();
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  console.log(`Wrote ${count} frames to ${output}, ${size} in all. Paste this into your page:\n`);
  console.log(htmlFor(output, sets[0].frames[0], poster!.info, portrait));
}

export const framesCommand: Command = { help, flags: FLAGS, run };
