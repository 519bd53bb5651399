// A story's body is first read as a flat list of pieces, which is then divided into sections.
import type { Excerpt } from '../excerpt.js';
import type { Block, Prose } from '../model.js';
import type { Setting } from '../settings/setting.js';

/** A block, or something that shapes a section. */
export type Piece =
  | Block
  /** A section's settings, between lines of `---`. */
  | { type: 'settings'; yaml: Excerpt }
  /** A `yaml` fence, which is only a block of code unless it is right under a section's heading. */
  | { type: 'yaml-fence'; yaml: Excerpt; prose: Prose }
  /** A `::vis` directive, which describes the section's chart. */
  | { type: 'vis'; settings: Setting }
  | { type: 'footnotes'; prose: Prose };

/** What a reader sees of some pieces. */
export function toBlocks(pieces: Piece[]): Block[] {
  return pieces.flatMap((piece) => {
    if (piece.type === 'settings' || piece.type === 'vis') return [];
    if (piece.type === 'yaml-fence' || piece.type === 'footnotes') return piece.prose;
    return piece;
  });
}
