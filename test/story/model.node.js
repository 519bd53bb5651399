import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseLayout } from '../../dist/lib/story/layout.js';
import { StoryModel } from '../../dist/lib/story/story-model.js';
import { WheelStops } from '../../dist/lib/story/wheel-stops.js';

const READING = { state: 'active', isArrival: false };

/** A story whose steps start where given, and are 100 long. One with no start is hidden. */
function storyOf(starts) {
  const model = new StoryModel();
  const steps = Object.entries(starts).map(([name, start]) => ({ options: { name }, start }));
  model.setSteps(steps, ({ start }) => start && { span: { start, end: start + 100 }, restPosition: start + 50 });
  const settleAt = (position, reading = READING) => {
    for (const step of steps) {
      const passed = position >= step.start + 100 ? 'after' : 'active';
      step.state = position >= step.start ? passed : 'before';
    }
    return model.settle(reading);
  };
  return { model, settleAt };
}

test('the current step is the last whose start has been reached, and each change is told once', () => {
  const { model, settleAt } = storyOf({ a: 100, b: 300 });
  assert.deepEqual([settleAt(0), model.index], [{ isArrival: true }, -1]);
  assert.deepEqual(settleAt(150).change, { index: 0, previous: -1, name: 'a', direction: 'down' });
  assert.deepEqual([settleAt(250), model.index], [{ isArrival: false }, 0]);
  assert.deepEqual(settleAt(900).change, { index: 1, previous: 0, name: 'b', direction: 'down' });
  assert.deepEqual(settleAt(0).change, { index: -1, previous: 1, name: '', direction: 'up' });
});

test('steps are met in the order of their ranges, and keep the index of the markup', () => {
  const { model, settleAt } = storyOf({ late: 300, hidden: undefined, early: 100 });
  assert.deepEqual([model.span, model.restPositions], [{ start: 100, end: 400 }, [150, 350]]);
  assert.deepEqual([settleAt(150).change.index, settleAt(350).change.index], [2, 0]);
});

test('a story that was passed before the reader arrived takes its state in silence', () => {
  const { model, settleAt } = storyOf({ a: 100, b: 300 });
  assert.deepEqual([settleAt(900, { state: 'after', isArrival: true }), model.index], [{ isArrival: true }, 1]);
});

test('a name is found before a number', () => {
  const { model } = storyOf({ a: 100, b: 200 });
  model.steps[0].options.name = '1';
  assert.deepEqual([model.find('1'), model.find(1), model.find('c')], [...model.steps, undefined]);
});

test('quick moves add up, until the goal is reached or a second has passed', () => {
  const { model, settleAt } = storyOf({ a: 100, b: 200, c: 300 });
  const [a, b, c] = model.steps;
  assert.equal(model.stepBeside(1, 0), a);
  settleAt(150);
  model.setGoal(b, 0);
  assert.deepEqual([model.stepBeside(1, 500), model.stepBeside(1, 1500)], [c, b]);
  settleAt(250);
  settleAt(150);
  assert.deepEqual([model.stepBeside(1, 500), model.stepBeside(-1, 500)], [b, undefined]);
});

test('the layout follows from what the story has and asks for', () => {
  const usual = { asked: undefined, hasStage: true, hasSteps: true, isWheel: false, isSideways: false, width: 1000 };
  for (const [facts, arrangement] of [
    [{}, 'stage-right'],
    [{ asked: 'stage-left', width: 639 }, 'overlay'],
    [{ asked: 'horizontal', width: 320 }, 'horizontal'],
    [{ hasSteps: false }, 'stage-only'],
    [{ isSideways: true }, 'sideways'],
    [{ hasStage: false, isWheel: true }, 'overlay'],
    [{ hasStage: false }, undefined],
  ]) {
    assert.equal(chooseLayout({ ...usual, ...facts })?.arrangement, arrangement, JSON.stringify(facts));
  }
});

test('a wheel story stops at each step, and inside one that is taller than the screen', () => {
  const stops = new WheelStops([0, 500, 1500], 1500, 500);
  assert.deepEqual(
    [0, 1, 2, 2.5, 3].map((level) => stops.positionOf(level)),
    [0, 500, 1000, 1250, 1500],
  );
  assert.deepEqual([stops.levelAt(750), stops.levelAfter(1.5, 1, 1), stops.levelAfter(1, -1, 4)], [1.5, 2, 0.75]);
  assert.deepEqual([stops.levelAfter(0, -1, 1), stops.levelAfter(3, 1, 1)], [undefined, undefined]);
});
