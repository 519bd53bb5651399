// The numbers and points of MarkdyScript.
import { MAX_SCENE_EVENTS } from '../syntax/limits.js';
import { expected, fail, quote } from '../syntax/problems.js';
import { tidyNumbers } from '../syntax/text.js';
import { splitAtTopLevel } from './lexer.js';
import type { Point } from './point.js';
import type { SceneMeta } from './types.js';

const LARGEST_NUMBER = 1e9;

export function readNumber(text: string): number {
  const isBlank = text.trim() === '';
  const value = Number(tidyNumbers(text));
  if (isBlank || Number.isNaN(value) || Math.abs(value) > LARGEST_NUMBER) expected(`a number, not ${quote(text)}`);
  return value;
}

export function readSeconds(text: string): number {
  const seconds = readNumber(text.replace(/s$/, ''));
  if (seconds < 0) expected(`seconds from 0, not ${quote(text)}`);
  return seconds;
}

export function readCount(text: string): number {
  const count = readNumber(text);
  if (!Number.isInteger(count) || count < 1 || count > MAX_SCENE_EVENTS) expected('a whole number from 1 to 100,000');
  return count;
}

export function readPoint(text: string): Point {
  const isBracketed = /^\(.*\)$/s.test(text);
  const numbers = isBracketed ? splitAtTopLevel(text.slice(1, -1), /,/) : [];
  if (numbers.length !== 2) expected(`a point such as (100, 50), not ${quote(text)}`);
  const [x, y] = numbers.map(readNumber);
  return { x, y };
}

export function readPointInScene(text: string, { width, height }: SceneMeta): Point {
  const { x, y } = readPoint(text);
  if (x < 0 || x > width || y < 0 || y > height) {
    fail(`(${x}, ${y}) is outside the scene, which is ${width} by ${height}`);
  }
  return { x, y };
}
