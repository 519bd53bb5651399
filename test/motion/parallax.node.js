import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Parallax } from '../../dist/lib/motion/parallax.js';

/** It is centred at position 800. */
const PLACE = { start: 1000, end: 1200, viewport: 600, isPinned: false };
const PAGE = { max: 5000, isSideways: false, sign: 1 };
const HALF_SPEED = { speed: 0.5, speedX: 0, maxShift: Infinity, isCover: false };

const shiftAt = (parallax, offset) => parallax.shifts().find((shift) => shift.offset === offset);

test('a slow layer moves for as long as it can be seen', () => {
  const parallax = new Parallax(PLACE, PAGE, HALF_SPEED);
  assert.deepEqual(parallax.span, { start: 0, end: 1600 });
  assert.deepEqual([shiftAt(parallax, 0).y, shiftAt(parallax, 1).y], [-400, 400]);
});

test('the shift stops at its limit', () => {
  const parallax = new Parallax(PLACE, PAGE, { ...HALF_SPEED, maxShift: 100 });
  assert.deepEqual(parallax.span, { start: 300, end: 1300 });
  assert.deepEqual(
    [0, 0.3, 0.7, 1].map((offset) => shiftAt(parallax, offset).y),
    [-100, -100, 100, 100],
  );
});

test('in a scroller that runs from right to left, the shift is to the left', () => {
  const parallax = new Parallax(PLACE, { ...PAGE, isSideways: true, sign: -1 }, HALF_SPEED);
  assert.deepEqual(shiftAt(parallax, 1), { x: -400, y: 0, offset: 1 });
});

test('a cover overhangs only by what the viewport would show', () => {
  const parallax = new Parallax(PLACE, PAGE, { ...HALF_SPEED, isCover: true });
  assert.deepEqual(parallax.overhang(), { x: 1, y: 101 });
});
