import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrameMaker } from '../../dist/lib/frames/video/frame-maker.js';
import { PreparedFrames } from '../../dist/lib/frames/video/prepared-frames.js';

// No job is ever slow here.
globalThis.self = { setTimeout: () => undefined };
const KEYFRAME_GAP = 60;
const MEGABYTE = 2 ** 20;

/** A video whose decoder answers one frame each time that `step` is called. */
function videoOf(count, pictureBytes = 100_000) {
  const prepared = Object.assign(new PreparedFrames(count), { size: { width: 16, height: 9 } });
  const made = [];
  let job;
  const decoder = {
    start: ({ kind, frames }) => (job = { kind, frames: [...frames], skipTo: 0 }),
    skipTo: (frame) => (job.skipTo = frame),
    cancel: () => (job = undefined),
  };
  const maker = new FrameMaker(decoder, prepared, { made: (frame) => made.push(frame), advanced() {} });

  function step() {
    const asked = job?.frames.shift();
    if (asked === undefined) return false;
    const frame = job.kind === 'keyframes' ? asked - (asked % KEYFRAME_GAP) : asked;
    decoder.onOutcome({ asked, frame, picture: frame < job.skipTo ? undefined : { size: pictureBytes } });
    return true;
  }
  function finish() {
    for (let steps = 0; step(); steps++) assert.ok(steps < 3000, 'the work never ends');
  }
  const held = () => [...Array(count).keys()].filter((frame) => prepared.get(frame));
  return { prepared, maker, made, step, finish, held };
}

const atRest = (frame) => ({ frame, direction: 0 });

test('a keyframe stands in first, then come the wanted frame and its neighbours, and then every other once', () => {
  const { maker, made, finish } = videoOf(600);
  maker.want(atRest(400), true);
  finish();
  assert.deepEqual(made.slice(0, 4), [360, 400, 401, 402]);
  const firstFarOne = made.findIndex((frame) => Math.abs(frame - 400) > 40);
  assert.equal(made.slice(0, firstFarOne).filter((frame) => Math.abs(frame - 400) <= 15).length, 31);
  assert.deepEqual([made.length, new Set(made).size, maker.measureProgress()], [600, 600, 1]);
});

test('a jump interrupts the work in the background', () => {
  const { maker, made, step } = videoOf(900);
  maker.want(atRest(0), true);
  while (made.length < 100) step();
  maker.want(atRest(755), true);
  for (let steps = 0; steps < 2; steps++) step();
  assert.ok(made.includes(755));
});

test('nothing is made far from the reader, nor beyond their neighbours unless all is asked for', () => {
  const { maker, made, step, finish } = videoOf(600);
  maker.want(atRest(100), false);
  finish();
  assert.ok(made.includes(100) && made.every((frame) => Math.abs(frame - 100) <= 40));
  maker.want(atRest(300), true);
  maker.want(undefined, false);
  assert.equal(step(), false);
});

test('ten minutes take a few hundred pictures, spread over the whole', () => {
  const { maker, made, finish, held } = videoOf(18_000);
  maker.want(atRest(9000), true);
  finish();
  assert.ok(made.length < 400, `${made.length} were made`);
  assert.ok(held().every((frame, index, all) => frame - (all[index - 1] ?? 0) <= 2 * KEYFRAME_GAP));
  assert.equal(maker.measureProgress(), 1);
});

test('wherever the reader goes, the work ends with their frame made and the memory bounded', () => {
  const move = fc.record({ place: fc.nat(1000), direction: fc.constantFrom(-1, 0, 1), steps: fc.nat(60) });
  const videos = fc.record({
    count: fc.constantFrom(1, 2, 50, 400, 1300, 20_000),
    bytes: fc.constantFrom(100_000, 3 * MEGABYTE),
  });
  const property = fc.property(videos, fc.array(move, { minLength: 1 }), ({ count, bytes }, moves) => {
    const { prepared, maker, step, finish, held } = videoOf(count, bytes);
    let frame;
    for (const { place, direction, steps } of moves) {
      frame = Math.round((place * (count - 1)) / 1000);
      maker.want({ frame, direction }, true);
      for (let left = steps; left > 0; left--) step();
    }
    finish();
    assert.ok(prepared.get(frame));
    assert.equal(maker.measureProgress(), 1);
    assert.ok(held().length * bytes <= 256 * MEGABYTE);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.CASES ?? 60) });
});
