import { parseScene } from '../../scene/parse.js';
import type { Scene } from '../../scene/types.js';
import { MAX_TEXT_BYTES } from '../../syntax/limits.js';
import { blockTag, textTag } from '../html.js';
import type { Attributes, SceneBlock } from '../model.js';
import type { RenderContext } from './context.js';
import { resolveUrl } from './urls.js';

function assetsOf(script: string): Scene['assets'] {
  try {
    return parseScene(script).assets;
  } catch {
    // The story's problems already hold the cause.
    return {};
  }
}

/** The script, with each of its images pointed at where the page will find it. */
function resolveUrlsInScript({ script, line }: SceneBlock, context: RenderContext): string {
  const lines = script.split('\n');
  for (const [name, asset] of Object.entries(assetsOf(script))) {
    if (asset.type !== 'image') continue;
    const index = asset.line - 1;
    const url = resolveUrl({ src: asset.value, line: line + index }, context);
    lines[index] = `asset ${name} = image("${url}")`;
  }
  return lines.join('\n');
}

export function renderScene(scene: SceneBlock, placement: Attributes, context: RenderContext): string {
  const script = resolveUrlsInScript(scene, context);
  if (script.length > MAX_TEXT_BYTES) {
    context.log.error(scene.line, 'with its pictures written in, this scene is over the limit of 2 MB');
  }
  return blockTag('markdy-scene', placement, textTag('pre', {}, script));
}
