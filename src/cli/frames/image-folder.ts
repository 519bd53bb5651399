import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BadInput } from '../failures.js';
import type { Footage } from './footage.js';

const IMAGE = /\.(jpe?g|jfif|png|webp|avif|gif|tiff?|svg|heic|heif|bmp)$/i;

/** The images of a folder in natural order, where `2.png` comes before `10.png`. */
export function openImageFolder(folder: string): Footage {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const { compare } = new Intl.Collator('en', { numeric: true });
  // Without its extension, `shot.png` comes before `shot (2).png`.
  const images = names
    .filter((name) => IMAGE.test(name))
    .sort((a, b) => compare(a.replace(IMAGE, ''), b.replace(IMAGE, '')));
  const others = names.filter((name) => !IMAGE.test(name));
  if (!images.length) throw new BadInput(`${folder}: this folder holds no images`);
  if (others.length) console.error(`Left out, as they are not images: ${others.join(', ')}`);
  return {
    total: images.length,
    usualCount: images.length,
    take: (count) =>
      Array.from({ length: count }, (_, i) =>
        join(folder, images[Math.round((i * (images.length - 1)) / (count - 1 || 1))]),
      ),
  };
}
