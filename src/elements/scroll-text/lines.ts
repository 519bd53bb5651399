// Finds the lines of a passage. A browser goes through all of a text node's boxes to measure one of its characters,
// so measuring every character, or even every line, would cost the square of a paragraph's length. Instead each node
// is asked once for its boxes, which counts the lines, and a line's first character is searched for when it is needed.
import type { Passage, Piece } from './passage.js';

/** Up to this many lines are all found at once, so that no later frame has to measure. */
const MOST_LINES_AT_ONCE = 100;

/** How many of a line's first boxes are kept, to tell where it ends. A drop cap may be the first one or two. */
const OPENING_BOXES = 4;

/** Spaces, soft hyphens and the like are left out, since browsers differ on the line that they belong to. */
const VISIBLE_CHARACTER = /[^\s\p{Cf}\p{M}\p{Cs}]/gu;

/** The part of a text node that is on one line. Text that runs both ways has several. */
interface Fragment {
  /** In fractions of the whole node's box, which stay the same when that is moved or scaled. */
  box: DOMRect;
  line: number;
}

interface MeasuredPiece extends Piece {
  fragments: Fragment[];
}

function middleOf({ y, height }: DOMRect): number {
  return y + height / 2;
}

function isLevelWith(box: DOMRect, other: DOMRect): boolean {
  return middleOf(box) >= other.top && middleOf(box) <= other.bottom;
}

/** Whether one box is over the other. Neighbours on a line may overlap by a fraction of a pixel, which does not count. */
function isStackedWith(box: DOMRect, other: DOMRect): boolean {
  const sharedWidth = Math.min(box.right, other.right) - Math.max(box.left, other.left);
  return sharedWidth > 1 && !isLevelWith(box, other);
}

/** Several lines are level with a drop cap, but each of them lies under the one before. */
function startsLine(box: DOMRect, openingBoxes: DOMRect[]): boolean {
  const first = openingBoxes.at(0);
  if (!first || !isLevelWith(box, first)) return true;
  return openingBoxes.some((other) => isStackedWith(box, other));
}

function asFractionOf(whole: DOMRect, { x, y, width, height }: DOMRect): DOMRect {
  return new DOMRect(
    (x - whole.x) / whole.width,
    (y - whole.y) / whole.height,
    width / whole.width,
    height / whole.height,
  );
}

/** The line of the fragment that is nearest to a character. In columns, several are at one height. */
function lineOf(character: DOMRect, fragments: Fragment[]): number {
  const middle = middleOf(character);
  const { left, right } = character;
  let nearest = 0;
  let least = Infinity;
  for (const { box, line } of fragments) {
    const distance = Math.abs(middle - middleOf(box)) + Math.max(0, box.left - left, right - box.right);
    if (distance >= least) continue;
    least = distance;
    nearest = line;
  }
  return nearest;
}

export class LineStarts {
  /** The piece in which each line starts. */
  readonly #pieces: MeasuredPiece[] = [];
  readonly #starts: number[] = [];
  /** One range is used for all, since every live range slows changes to the DOM. */
  readonly #range = new Range();
  readonly #isVertical: boolean;

  constructor({ pieces }: Passage, host: Element) {
    this.#isVertical = getComputedStyle(host).writingMode !== 'horizontal-tb';
    let openingBoxes: DOMRect[] = [];
    for (const piece of pieces) {
      const measured: MeasuredPiece = { ...piece, fragments: [] };
      const whole = this.#selectAndMeasure(piece.node);
      for (const box of this.#measureSelection()) {
        if (!box.width) continue;
        if (startsLine(box, openingBoxes)) {
          openingBoxes = [];
          this.#pieces.push(measured);
        }
        if (openingBoxes.length < OPENING_BOXES) openingBoxes.push(box);
        measured.fragments.push({ box: asFractionOf(whole, box), line: this.length - 1 });
      }
    }
    if (this.length <= MOST_LINES_AT_ONCE) this.#pieces.forEach((_, line) => this.at(line));
  }

  get length(): number {
    return this.#pieces.length;
  }

  /** The index in the passage's text at which a line starts. */
  at(line: number): number | undefined {
    const piece = this.#pieces.at(line);
    if (piece) this.#starts[line] ??= piece.start + this.#search(line, piece);
    return this.#starts[line];
  }

  /** The offset in a node of the first visible character that is on a line, or after it. */
  #search(line: number, { node, fragments }: MeasuredPiece): number {
    const { data } = node;
    const whole = this.#selectAndMeasure(node);
    let found = data.length;
    let low = 0;
    let high = data.length;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      VISIBLE_CHARACTER.lastIndex = middle;
      const offset = VISIBLE_CHARACTER.exec(data)?.index ?? data.length;
      const end = Math.max(offset, VISIBLE_CHARACTER.lastIndex);
      this.#range.setStart(node, offset);
      this.#range.setEnd(node, end);
      // After a hyphen, a character's first box is that hyphen.
      const box = end > offset && this.#measureSelection().at(-1);
      if (box && lineOf(asFractionOf(whole, box), fragments) < line) {
        low = end;
      } else {
        high = middle;
        found = offset;
      }
    }
    return found;
  }

  #selectAndMeasure(node: Text): DOMRect {
    this.#range.selectNodeContents(node);
    return this.#upright(this.#range.getBoundingClientRect());
  }

  #measureSelection(): DOMRect[] {
    return [...this.#range.getClientRects()].map((box) => this.#upright(box));
  }

  /** Vertical text is turned, so that lines always lie above one another. */
  #upright(box: DOMRect): DOMRect {
    return this.#isVertical ? new DOMRect(box.y, box.x, box.height, box.width) : box;
  }
}
