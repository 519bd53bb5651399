/** A text node that holds more than white space. */
export interface Piece {
  node: Text;
  /** Where it starts in the text of its passage. */
  start: number;
}

/** All the rendered text in an element, and the nodes that it comes from. */
export interface Passage {
  text: string;
  pieces: Piece[];
}

const INLINE_DISPLAY = /^(inline|contents|ruby)/;

function addText(passage: Passage, node: Text): void {
  if (node.data.trim()) passage.pieces.push({ node, start: passage.text.length });
  passage.text += node.data;
}

function addElement(passage: Passage, element: Element): void {
  const { display } = getComputedStyle(element);
  if (display === 'none') return;
  // A word goes on through emphasis, but not into the next paragraph.
  const breaksWords = element.localName === 'br' || !INLINE_DISPLAY.test(display);
  if (breaksWords) passage.text += '\n';
  addChildren(passage, element);
  if (breaksWords) passage.text += '\n';
}

function addChildren(passage: Passage, parent: Element): void {
  for (const node of parent.childNodes) {
    if (node instanceof Text) addText(passage, node);
    else if (node instanceof Element) addElement(passage, node);
  }
}

export function readPassage(element: Element): Passage {
  const passage: Passage = { text: '', pieces: [] };
  addChildren(passage, element);
  return passage;
}
