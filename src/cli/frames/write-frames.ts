// Writes the frames of a sequence and their manifest, once for each crop.
import { InputError } from '../errors.js';
import { encodeFrame, type Crop, type Encoding } from './encoder.js';
import type { Footage } from './footage.js';
import { OutputFolder } from './output-folder.js';
import { showProgress } from './progress-bar.js';

export interface FrameSettings extends Encoding {
  count: number;
  hasPortrait: boolean;
}

/** The first frame, which a page shows until the sequence has loaded. */
export interface Poster {
  name: string;
  width: number;
  height: number;
}

export interface WrittenFrames {
  bytes: number;
  poster: Poster;
}

interface Sequence {
  crop: Crop;
  manifestName: string;
  frameNames: string[];
}

export const MANIFEST_NAMES: Record<Crop, string> = { whole: 'frames.json', portrait: 'portrait.json' };
const FRAME_PREFIXES: Record<Crop, string> = { whole: '', portrait: 'portrait-' };
const FRAME_NUMBER_DIGITS = 4;

function planSequence(crop: Crop, { count, format }: FrameSettings): Sequence {
  const frameNames = Array.from({ length: count }, (_, index) => {
    const number = String(index + 1).padStart(FRAME_NUMBER_DIGITS, '0');
    return `${FRAME_PREFIXES[crop]}${number}.${format}`;
  });
  return { crop, manifestName: MANIFEST_NAMES[crop], frameNames };
}

export async function writeFrames(footage: Footage, output: string, settings: FrameSettings): Promise<WrittenFrames> {
  const { count, hasPortrait } = settings;
  const crops: Crop[] = hasPortrait ? ['whole', 'portrait'] : ['whole'];
  const sequences = crops.map((crop) => planSequence(crop, settings));
  const fileNames = sequences.flatMap(({ manifestName, frameNames }) => [manifestName, ...frameNames]);
  const folder = new OutputFolder(output, fileNames);

  let done = 0;
  let bytes = 0;
  let poster: Poster | undefined;
  for await (const image of footage.take(count)) {
    for (const { crop, frameNames } of sequences) {
      const name = frameNames[done];
      const { data, width, height } = await encodeFrame(image, crop, settings);
      folder.write(name, data);
      bytes += data.length;
      poster ??= { name, width, height };
    }
    done++;
    showProgress(done, count);
  }
  if (!poster || done < count) throw new InputError(`${footage.path}: it ended after ${done} of ${count} frames`);

  for (const { manifestName, frameNames } of sequences) {
    folder.write(manifestName, `${JSON.stringify({ frames: frameNames }, null, 1)}\n`);
  }
  folder.commit();
  return { bytes, poster };
}
