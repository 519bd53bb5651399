// A list that is pasted from a word processor has a bullet and a tab before each item, and another bullet for each level.
import type { StateBlock } from 'markdown-it';
import { indentAt, isIndentedAsCode, textAt, type BlockRule } from './lines.js';

/** Word's bullets are letters of its symbol fonts, and an `o`. A row of bullets is a divider. */
const ITEM = /^(?<bullet>[•◦▪\uf0b7\uf0a7]|[o·§](?=\t))(?<gap>\s+)(?<text>[^\s•].*)/s;
/** These could start a line of prose, so they only count inside a list. */
const INNER_BULLETS = ['o', '§'];

interface Item {
  bullet: string;
  hasTab: boolean;
  text: string;
}

function itemAt(state: StateBlock, index: number, end: number): Item | undefined {
  if (index >= end || indentAt(state, index) < state.blkIndent) return undefined;
  const item = ITEM.exec(textAt(state, index))?.groups;
  return item && { bullet: item.bullet, hasTab: item.gap.includes('\t'), text: item.text };
}

/** The index after an item, which goes on through the lines that are indented under it. */
function endOfItem(state: StateBlock, start: number, end: number): number {
  for (let index = start + 1; index < end; index++) {
    const isIndented = indentAt(state, index) > indentAt(state, start);
    if (state.isEmpty(index) || !isIndented || itemAt(state, index, end)) return index;
  }
  return end;
}

/** Without a tab, it takes two bullets to make a list. */
function startsList(state: StateBlock, start: number, end: number): boolean {
  const item = itemAt(state, start, end);
  if (!item || INNER_BULLETS.includes(item.bullet)) return false;
  if (item.hasTab) return true;
  const next = state.skipEmptyLines(endOfItem(state, start, end));
  return !isIndentedAsCode(state, start) && itemAt(state, next, end) !== undefined;
}

function takeText(state: StateBlock, item: Item, start: number, end: number): void {
  const lines = [item.text];
  for (let index = start + 1; index < end; index++) lines.push(textAt(state, index));
  state.push('paragraph_open', 'p', 1).hidden = true;
  Object.assign(state.push('inline', '', 0), { content: lines.join('\n'), map: [start, end], children: [] });
  state.push('paragraph_close', 'p', -1).hidden = true;
  state.line = end;
}

function closeList(state: StateBlock): void {
  state.push('list_item_close', 'li', -1);
  state.push('bullet_list_close', 'ul', -1);
}

/** A new bullet opens a list inside the last item. One that is in use goes back to its own list. */
function openItem(state: StateBlock, { bullet }: Item, openBullets: string[]): void {
  const depth = openBullets.indexOf(bullet);
  if (depth < 0) {
    openBullets.push(bullet);
    state.push('bullet_list_open', 'ul', 1);
  } else {
    openBullets.splice(depth + 1).forEach(() => closeList(state));
    state.push('list_item_close', 'li', -1);
  }
  state.push('list_item_open', 'li', 1);
}

function takeList(state: StateBlock, start: number, end: number): void {
  const firstToken = state.tokens.length;
  const openBullets: string[] = [];
  for (let index = start; index < end; index = state.skipEmptyLines(state.line)) {
    const item = itemAt(state, index, end);
    if (!item) break;
    openItem(state, item, openBullets);
    takeText(state, item, index, endOfItem(state, index, end));
  }
  openBullets.forEach(() => closeList(state));
  state.tokens[firstToken].map = [start, state.line];
}

export const pastedListRule: BlockRule = (state, start, end, isTrial) => {
  if (!startsList(state, start, end)) return false;
  if (!isTrial) takeList(state, start, end);
  return true;
};
