// Browsers disagree on what variables and `currentcolor` mean in a highlight, so it is given plain colours.
import { expected } from '../../kit/index.js';
import { quote } from '../../syntax/problems.js';
import { readQuantity } from '../../syntax/values.js';
import type { Passage } from './passage.js';

const DEFAULT_DIM = 0.25;
const VARIABLE_REFERENCE = /^var\( ?(?<name>--[^ ,)]+) ?,?(?<fallback>.*)\)$/;

/** Reads a fraction or a percentage. */
export function parseOpacity(text: string): number {
  const quantity = readQuantity(text);
  if (quantity && (quantity.unit === '' || quantity.unit === '%')) {
    const opacity = quantity.unit === '%' ? quantity.value / 100 : quantity.value;
    if (opacity >= 0 && opacity <= 1) return opacity;
  }
  expected('a number from 0 to 1');
}

export function parseColour(text: string): string {
  if (!CSS.supports('color', text)) expected(`a value that the browser accepts for color, not ${quote(text)}`);
  return text;
}

function readVariable(element: Element, name: string): string {
  return getComputedStyle(element).getPropertyValue(name).trim();
}

/** There is none when revealed text keeps its own colour. */
export function findRevealedColour(element: Element, colourOption: string | undefined): string | undefined {
  if (colourOption === undefined) return readVariable(element, '--text-color') || undefined;
  const variable = VARIABLE_REFERENCE.exec(colourOption)?.groups;
  if (!variable) return colourOption;
  return readVariable(element, variable.name) || variable.fallback || undefined;
}

function findDefaultDim(element: Element): number {
  const variable = readVariable(element, '--text-dim');
  return variable ? parseFloat(variable) : DEFAULT_DIM;
}

/** For each piece of a passage, its own colour made partly transparent. */
export function findDimColours(element: Element, { pieces }: Passage, dimOption: number | undefined): string[] {
  const opacity = dimOption ?? findDefaultDim(element);
  return pieces.map(({ node }) => {
    const { color } = getComputedStyle(node.parentElement ?? element);
    return `color-mix(in srgb, ${color} ${opacity * 100}%, transparent)`;
  });
}
