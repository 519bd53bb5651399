import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KeyframeBuilder } from '../../dist/lib/motion/keyframes.js';
import { createKey, reachOf } from '../../dist/lib/motion/keys.js';
import { MORE_THAN_A_CALL_TAKES } from './large-lists.js';

/** In these tests a target is just its own style. */
globalThis.getComputedStyle = (style) => ({ getPropertyValue: (property) => style[property] ?? 'none' });

const builderFor = (style = {}) => new KeyframeBuilder(style, []);
const valuesOf = ({ keyframes }, field) => keyframes.map((keyframe) => keyframe[field]);

test('what the compositor can animate is kept apart from what is painted or laid out', () => {
  const names = ['opacity', 'color', 'width', 'scale'];
  const sets = builderFor().build(names.map((name) => createKey(name, '0', 0)));
  assert.deepEqual(
    sets.map(({ kind, keyframes }) => `${keyframes.length} ${kind}`),
    ['2 composited', '1 painted', '1 layout'],
  );
});

test("shorthands with the same stops share keyframes, and add to the target's own value", () => {
  const [set, ...others] = builderFor({ translate: '5px' }).build([createKey('x', '1px', 0), createKey('y', '2px', 0)]);
  assert.deepEqual(others, []);
  assert.equal(set.composite, 'add');
  assert.deepEqual(valuesOf(set, 'translate'), ['1px 2px', '0 0']);
});

test('the first track to name a property has it, and in a track the last key at an offset wins', () => {
  const builder = builderFor();
  const [set] = builder.build([createKey('opacity', '0.1', 0), createKey('opacity', '0.2', 0)]);
  assert.deepEqual(valuesOf(set, 'opacity'), ['0.2']);
  assert.deepEqual(builder.build([createKey('opacity', '0.3', 0)]), []);
});

test('a very long list of stops is read a few times each', () => {
  const count = MORE_THAN_A_CALL_TAKES;
  let reads = 0;
  const keys = Array.from({ length: count }, (_, index) => ({
    name: 'opacity',
    value: '1',
    get offset() {
      reads++;
      if (reads > 4 * count) assert.fail('the stops are read again and again');
      return index / count;
    },
  }));
  const [set] = builderFor().build(keys);
  assert.equal(set.keyframes.length, count);
});

test('keys reach as far as their greatest shift, and without limit when that cannot be known', () => {
  const reach = (name, value) => reachOf([createKey('x', '10px', 0), createKey(name, value, 1)], 600);
  assert.equal(reach('opacity', '0'), 10);
  assert.equal(reach('y', '-50%'), 300);
  assert.equal(reach('scale', '3'), 1200);
  assert.equal(reach('y', 'var(--far)'), Infinity);
  assert.equal(reach('height', '1px'), Infinity);
});
