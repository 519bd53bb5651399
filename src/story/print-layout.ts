// On paper a story is a grid, with each picture beside the text of its step. The author's nodes keep their order.
import type { Task } from '../engine/tasks.js';
import { findSteps } from '../kit/story-link.js';
import { clean } from '../syntax/text.js';
import { PrintMarks } from './print-marks.js';
import { PictureFinder, type PrintedPicture } from './print-pictures.js';
import { findStageChildren } from './story-parts.js';

/** A step, a wrapper round just one step, or anything else in a story's text. */
interface Passage {
  node: Node;
  /** The index of its step. It is -1 if it has none. */
  step: number;
}

const NOT_SHOWN = 'script,style,template,link,br,p:empty,[hidden]';

function isText(node: Node): boolean {
  if (node instanceof Element) return node.slot !== 'stage' && !node.matches(NOT_SHOWN);
  return node instanceof Text && node.data.trim() !== '';
}

/** The indexes of the steps that each element is or holds. */
function indexHolders(story: Element, steps: Element[]): Map<Node, number[]> {
  const holders = new Map<Node, number[]>();
  steps.forEach((step, index) => {
    for (let holder: Element | null = step; holder && holder !== story; holder = holder.parentElement) {
      const held = holders.get(holder) ?? [];
      held.push(index);
      holders.set(holder, held);
    }
  });
  return holders;
}

function findPassages(parent: Element, holders: Map<Node, number[]>, marks: PrintMarks): Passage[] {
  return [...parent.childNodes].filter(isText).flatMap((node) => {
    const held = holders.get(node) ?? [];
    if (held.length <= 1) return { node, step: held.at(0) ?? -1 };
    marks.mark(node as Element, 'wrapper');
    return findPassages(node as Element, holders, marks);
  });
}

/** Hands out the grid's rows from the top. The first column is for pictures, and the second for text. */
class Rows {
  readonly #marks: PrintMarks;
  #next = 1;
  /** The latest picture and its first row, for as long as its steps go on. */
  #open: { picture: PrintedPicture; row: number } | undefined;

  constructor(marks: PrintMarks) {
    this.#marks = marks;
  }

  /** Bare text cannot be placed, so it finds the row that is left for it. */
  addWide(node: Node): void {
    this.#open = undefined;
    if (node instanceof Element) this.#marks.place(node, 'text', `${this.#next}/1/auto/3`);
    this.#next++;
  }

  /** `pictures` are those that first show with this passage. */
  addPassage({ node, step }: Passage, pictures: PrintedPicture[]): void {
    const firstRow = this.#next;
    if (pictures.length > 0) {
      for (const picture of pictures) this.#addPicture(picture);
    } else if (this.#open?.picture.steps.includes(step)) {
      this.#next++;
      this.#marks.place(this.#open.picture.element, 'picture', `${this.#open.row}/1/${this.#next}`);
    } else {
      this.addWide(node);
      return;
    }
    this.#marks.place(node as Element, 'text', `${firstRow}/2/${this.#next}`);
  }

  #addPicture(picture: PrintedPicture): void {
    this.#open = { picture, row: this.#next };
    this.#marks.place(picture.element, 'picture', `${this.#next}/1`);
    this.#next++;
  }
}

/** `grid` is the part that holds the stage and the steps. Pictures that are for the whole story come first. */
export function layOutForPrint(story: Element, grid: Element, undos: Task[]): void {
  const steps = findSteps(story);
  const stage = findStageChildren(story);
  if (steps.length === 0 || stage.length === 0) return;

  const marks = new PrintMarks(undos);
  const names = steps.map((step) => clean(step.getAttribute('name') ?? ''));
  const finder = new PictureFinder(names, marks);
  const pictures = stage.flatMap((child) => finder.find(child));
  if (pictures.every((picture) => picture.steps.length === 0)) return;

  const passages = findPassages(story, indexHolders(story, steps), marks);
  const printedSteps = new Set(passages.map(({ step }) => step));
  const picturesByStep = new Map<number, PrintedPicture[]>();
  const rows = new Rows(marks);
  for (const picture of pictures) {
    const first = picture.steps.find((step) => printedSteps.has(step));
    if (first === undefined) rows.addWide(picture.element);
    else picturesByStep.set(first, [...(picturesByStep.get(first) ?? []), picture]);
  }
  for (const passage of passages) rows.addPassage(passage, picturesByStep.get(passage.step) ?? []);

  grid.classList.add('paired');
  undos.push(() => grid.classList.remove('paired'));
}
