import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import type { Footage, ImageFile } from './footage.js';
import { withImage } from './source-image.js';

const IMAGE_EXTENSION = /\.(jpe?g|jfif|png|webp|avif|gif|tiff?|svg|heic|heif|bmp)$/i;

/** `2.png` comes before `10.png`. Extensions are left out, so that `shot.png` comes before `shot (2).png`. */
function sortNaturally(names: string[]): string[] {
  const collator = new Intl.Collator('en', { numeric: true });
  const stemOf = (name: string): string => name.replace(IMAGE_EXTENSION, '');
  return [...names].sort((first, second) => collator.compare(stemOf(first), stemOf(second)));
}

function takeEvenly<Item>(items: Item[], count: number): Item[] {
  const lastIndex = items.length - 1;
  const gaps = Math.max(1, count - 1);
  return Array.from({ length: count }, (_, taken) => items[Math.round((taken * lastIndex) / gaps)]);
}

async function inspect(images: ImageFile[]): Promise<{ hasAlphaChannel: boolean }> {
  let hasAlphaChannel = false;
  for (const file of images) {
    const { hasAlpha } = await withImage(file, (image) => image.metadata());
    if (hasAlpha) hasAlphaChannel = true;
  }
  return { hasAlphaChannel };
}

export function openImageFolder(folder: string): Footage {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const imageNames = names.filter((name) => IMAGE_EXTENSION.test(name));
  const otherNames = names.filter((name) => !IMAGE_EXTENSION.test(name));
  if (imageNames.length === 0) throw new InputError(`${folder}: this folder holds no images`);
  if (otherNames.length > 0) console.error(`Left out, as they are not images: ${otherNames.join(', ')}`);

  const images = sortNaturally(imageNames).map((name): ImageFile => ({ kind: 'file', path: join(folder, name) }));
  return {
    path: folder,
    total: images.length,
    defaultCount: images.length,
    inspect: (count) => inspect(takeEvenly(images, count)),
    take: (count) => takeEvenly(images, count),
  };
}
