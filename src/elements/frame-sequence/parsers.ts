import type { SpriteGrid } from '../../frames/image-source.js';
import { checkCss } from '../../motion/validation.js';
import { expected } from '../../syntax/problems.js';
import { parseKeyword, parsePair } from '../../syntax/values.js';

export function parseSprite(text: string): SpriteGrid {
  const { first: columns, second: rows } = parsePair(text);
  return { columns, rows };
}

export function parseObjectPosition(text: string): string {
  return checkCss('object-position', text);
}

export function parseCrossOrigin(text: string): 'anonymous' | 'use-credentials' {
  return parseKeyword(text || 'anonymous', ['anonymous', 'use-credentials']);
}

export function parseReferrerPolicy(text: string): ReferrerPolicy {
  // An image gives back only a policy that the browser knows.
  const image = new Image();
  image.referrerPolicy = text;
  if (!image.referrerPolicy) expected('a policy such as no-referrer');
  return image.referrerPolicy as ReferrerPolicy;
}
