// What our rules find, and how it travels in markdown-it's tokens.
import type { StateBlock, Token } from 'markdown-it';
import type { Excerpt } from '../excerpt.js';
import type { Figure } from '../model.js';
import type { Setting } from '../settings/setting.js';

/** The text under each marker of an animation. */
export interface AnimationParts {
  texts?: Excerpt;
  images?: Excerpt;
  script: Excerpt;
}

export interface Directive {
  type: 'directive';
  /** `step`, `vis` or `annotation`. */
  name: string;
  settings: Setting;
}

/** A piece of the syntax that stories add to Markdown. */
export type StorySyntax =
  | Directive
  | { type: 'settings'; yaml: Excerpt }
  | { type: 'animation'; parts: AnimationParts }
  | { type: 'figures'; figures: Figure[] }
  | { type: 'figure-height'; height: number | undefined }
  /** Lines whose error has been logged, and which show nothing. */
  | { type: 'broken' };

/** What one of our rules found, or nothing for a token of ordinary Markdown. */
export function storySyntaxOf(token: Token): StorySyntax | undefined {
  return token.meta?.storySyntax as StorySyntax | undefined;
}

/** Takes the lines from `start` up to `end` as one token. */
export function takeLines(state: StateBlock, start: number, end: number, storySyntax: StorySyntax): void {
  const token = state.push(storySyntax.type, '', 0);
  token.map = [start, end];
  token.meta = { storySyntax };
  state.line = end;
}

/** Takes those lines as a pair of tokens, between which `takeContent` adds its own. */
export function takeEnclosing(
  state: StateBlock,
  start: number,
  end: number,
  storySyntax: StorySyntax,
  takeContent: () => void,
): void {
  const token = state.push(`${storySyntax.type}_open`, '', 1);
  token.map = [start, end];
  token.meta = { storySyntax };
  takeContent();
  state.push(`${storySyntax.type}_close`, '', -1);
  state.line = end;
}
