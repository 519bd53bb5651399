import { parseScene } from '../../scene/parse.js';
import type { Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';
import type { SceneBlock } from '../model.js';
import type { Groups } from '../patterns.js';

const SCENE_PROBLEM = /^Line (?<lineInScript>\d+): (?<cause>.*)/s;

/** The scene's parser counts lines from the start of its script, and the author needs the line of the story. */
function placeInStory(message: string, script: Excerpt): { line: number; cause: string } {
  const { lineInScript = '1', cause = message }: Groups = SCENE_PROBLEM.exec(message)?.groups ?? {};
  return { line: script.line + Number(lineInScript) - 1, cause };
}

/** The script is parsed here only to report its problems. The page's `markdy-scene` reads it again. */
export function readScene(script: Excerpt, log: Log): SceneBlock {
  try {
    for (const warning of parseScene(script.text).warnings) {
      const { line, cause } = placeInStory(warning, script);
      log.warn(line, cause);
    }
  } catch (error) {
    const { line, cause } = placeInStory((error as Error).message, script);
    log.error(line, cause);
  }
  return { type: 'scene', script: script.text.trimEnd(), line: script.line };
}
