// Chooses the format when `--format` does not. docs/making-frames.md has the measurements behind the defaults.
import { FORMATS, type Format } from './encoder.js';
import type { Footage } from './footage.js';
import { listRecordedNames } from './output-folder.js';
import { isTransparent } from './source-image.js';

const FOR_OPAQUE: Format = 'jpg';
const FOR_TRANSPARENT: Format = 'webp';

function findEarlierFormat(folder: string): Format | undefined {
  const names = listRecordedNames(folder);
  return FORMATS.find((format) => names.some((name) => name.endsWith(`.${format}`)));
}

export async function hasTransparentFrame(footage: Footage, count: number): Promise<boolean> {
  for await (const image of footage.take(count)) {
    if (await isTransparent(image)) return true;
  }
  return false;
}

export function chooseFormat(folder: string, hasTransparency: boolean): Format {
  // A page names the first frame as its poster, so a folder that is written again must keep its file names.
  const earlier = findEarlierFormat(folder);
  if (earlier === 'jpg' && hasTransparency) {
    console.error(`${folder} holds JPEG frames, so transparent parts become white. To keep them, add --format webp.`);
  }
  return earlier ?? (hasTransparency ? FOR_TRANSPARENT : FOR_OPAQUE);
}
