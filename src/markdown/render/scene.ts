import { parseScene } from '../../scene/parse.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { box, textTag } from '../html.js';
import type { Attributes, SceneBlock } from '../model.js';
import { locate, type Context } from './context.js';

function assetsOf(script: string): ReturnType<typeof parseScene>['assets'] {
  try {
    return parseScene(script).assets;
  } catch {
    // The story's problems already hold the cause.
    return {};
  }
}

export function renderScene({ script, line }: SceneBlock, placement: Attributes, context: Context): string {
  const rows = script.split('\n');
  for (const [name, asset] of Object.entries(assetsOf(script))) {
    if (asset.type !== 'image') continue;
    rows[asset.line - 1] =
      `asset ${name} = image("${locate({ src: asset.value, line: line + asset.line - 1 }, context)}")`;
  }
  const text = rows.join('\n');
  if (text.length > MAX_TEXT_BYTES)
    context.log.error(line, 'with its pictures written in, this scene is over the limit of 2 MB');
  return box('markdy-scene', placement, textTag('pre', {}, text));
}
