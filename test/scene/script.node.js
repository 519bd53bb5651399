import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseScene } from '../../dist/lib/markdy.js';
import { buildTimeline } from '../../dist/lib/scene/timeline.js';
import { repeat } from '../support/markup.js';
import { check, damaged, resultOrRefusal, textOf } from '../support/properties.js';

const SCRIPT = `# A ferry
var tan = #b5835a # a comment
scene width=500 height=300 bg=rgb(1, 2, 3)
asset rope = image("rope (1).png")
def sailor(skin, face) {
  figure(\${skin}, f, \${face})
}
seq hail(words) {
  @+0: $.wave(side=left, dur=1)
  @+0.25: $.say(\\\${words})
}
actor pilot = sailor(\${tan}, 🙂) at (120, 90) scale 0.8 z 2
actor sign = text("Fares (a = b), #1") at (10, 10) with size=18, color=var(--ink)
actor title = caption("Dawn") at top
scene "call" {
  @1: pilot.play(hail, "Ho, there!")
  @+0.5: pilot.throw(rope, to=sign)
}
@0: camera.zoom(to=2) # close
`;

/** The actors of a scene's timeline. A track whose values have several fields gives them as a list. */
function actorsOf(scene) {
  const listing = (track, ...fields) => ({ at: (time) => fields.map((field) => track.at(time)[field]) });
  const withLists = (actor) => ({
    ...actor,
    place: listing(actor.place, 'x', 'y'),
    hop: listing(actor.hop, 'lift', 'stretch'),
    speech: listing(actor.speech, 'text', 'opacity'),
  });
  return new Map([...buildTimeline(scene).actors].map(([name, actor]) => [name, withLists(actor)]));
}

const KIM = 'actor kim = figure() at (100, 100)\n';
const kimIn = (events) => actorsOf(parseScene(KIM + events)).get('kim');
const near = (actual, wanted) =>
  [actual]
    .flat()
    .forEach((value, i) => assert.ok(Math.abs(value - [wanted].flat()[i]) < 0.01, `${actual} is not ${wanted}`));

test('a script with every kind of statement', () => {
  const { meta, actors, assets, events, chapters, warnings } = parseScene(SCRIPT);
  assert.deepEqual(meta, { width: 500, height: 300, fps: 30, bg: 'rgb(1, 2, 3)', duration: 3 });
  assert.equal(assets.rope.value, 'rope (1).png');
  assert.deepEqual(actors.pilot, {
    type: 'figure',
    args: ['#b5835a', 'f', '🙂'],
    x: 120,
    y: 90,
    scale: 0.8,
    rotate: 0,
    opacity: 1,
    z: 2,
    line: 12,
  });
  assert.deepEqual([actors.sign.args, actors.sign.size, actors.sign.color], [['Fares (a = b), #1'], 18, 'var(--ink)']);
  assert.deepEqual(
    events.map(({ time, actor, action, params }) => [time, actor, action, params]),
    [
      [0, 'camera', 'zoom', { to: 2 }],
      [1, 'pilot', 'wave', { side: 'left', dur: 1 }],
      [1.25, 'pilot', 'say', { text: 'Ho, there!' }],
      [2.5, 'pilot', 'throw', { asset: 'rope', to: 'sign' }],
    ],
  );
  assert.deepEqual([chapters, warnings], [[{ name: 'call', start: 1, end: 3 }], []]);
});

for (const [name, change] of Object.entries({
  'a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', ' \r\n')}`,
  'curly quotes': (text) => text.replace(/"(.*?)"/g, '“$1”'),
  'capitals from a phone': (text) => text.replace(/^\w|\.[a-z]+\(|dur=/gm, (word) => word.toUpperCase()),
  'non-breaking spaces': (text) => text.replace(/^ +| (?=at|= \w+\()/gm, '\u00a0'),
})) {
  test(`${name} gives the same scene`, () => assert.deepEqual(parseScene(change(SCRIPT)), parseScene(SCRIPT)));
}

const doubling = (body) =>
  `${KIM}seq s0 {\n${body}\n}\n${repeat(30, (i) => `seq s${i + 1} {\n@+0: $.play(s${i})\n@+0: $.play(s${i})\n}\n`)}@0: kim.play(s30)`;

for (const [source, line, message] of [
  ['\nactr a = box() at (1, 1)', 2, /did you mean "actor"/],
  ['scene\nscene', 2, /only once/],
  ['scene widht=3', 1, /did you mean "width"/],
  ['actor a = blob() at (1, 1)', 1, /no actor type or def "blob"/],
  ['actor a = box() at (900, 1)', 1, /outside the scene, which is 800 by 400/],
  ['actor a = box() at top', 1, /only a caption/],
  ['actor a = text("hi) at (1, 1)', 1, /a quote is not closed/],
  [`${KIM}@1: kim.move(to=(5, -1))`, 2, /outside the scene/],
  [`${KIM}@soon: kim.nod()`, 2, /expected a number, not "soon"/],
  [`${KIM}@1: kin.nod()`, 2, /no actor "kin".*did you mean "kim"/],
  ['@1: constructor.nod()', 1, /no actor "constructor"/],
  [`${KIM}@1: kim.play(dance)`, 2, /no seq "dance"/],
  [`${KIM}seq a {\n@+0: $.play(a)\n}\n@1: kim.play(a)`, 5, /plays itself/],
  [`${KIM}@1: kim.!nod()`, 2, /not supported/],
  ['import "a.markdy" as a', 1, /"import" is not supported/],
  ['preset meme', 1, /"preset" is not supported/],
  ['def a() {\n}', 2, /is empty/],
  ['\nseq a {\n@+0: $.nod()', 2, /no closing/],
  ['}', 1, /closes nothing/],
  ['#'.repeat(2 ** 21 + 1), 1, /limit of 2 MB/],
  [doubling('@+0: $.nod()'), 125, /limit of 100,000 events/],
  [doubling(''), 125, /limit of 100,000 events/],
  [`var v0 = ${'x'.repeat(1024)}\n${repeat(40, (i) => `var v${i + 1} = \${v${i}}\${v${i}}\n`)}`, 15, /limit of 16 MB/],
]) {
  test(`line ${line} is refused with ${message}`, () => {
    assert.throws(() => parseScene(source), {
      name: 'ParseError',
      line,
      message: RegExp(`^Line ${line}: .*${message.source}`),
    });
  });
}

test('what is passed over gives a warning with its line', () => {
  const { warnings } = parseScene(
    'actor a = sprite(cat) at (1, 1) sclae 2\n@0: a.wave()\n@0: a.mvoe()\n@0: a.fade_in(dru=1, ease=soft)',
  );
  const wanted = [
    /^Line 1.*"scale"/,
    /^Line 2: only a figure/,
    /^Line 3.*"move"/,
    /^Line 4.*"dur"/,
    /^Line 4: ease/,
    /^Line 1.*no asset "cat"/,
  ];
  assert.equal(warnings.length, wanted.length);
  warnings.forEach((warning, i) => assert.match(warning, wanted[i]));
});

for (const [events, time, read, wanted] of [
  ['@1: kim.move(to=(300, 200), dur=2)', 2, (kim) => kim.place, [200, 150]],
  ['@0: kim.move(to=(300, 100), via=(200, 20), dur=2)', 1, (kim) => kim.place, [200, 20]],
  ['@0: kim.move(to=(200, 100), dur=1, ease=in)', 0.5, (kim) => kim.place, [131.54, 100]],
  ['@1: kim.enter(from=right)', 0, (kim) => kim.place, [1600, 100]],
  ['@0: kim.exit(to=top)', 1, (kim) => kim.place, [100, -400]],
  ['@0: kim.exit()\n@1: kim.enter()', 2, (kim) => kim.place, [100, 100]],
  ['@1: kim.fade_in()', 0, (kim) => kim.opacity, 0],
  ['@0: kim.fade_out()', 0.25, (kim) => kim.opacity, 0.5],
  ['@0: kim.scale(to=3)\n@1: kim.scale(to=2)', 1.25, (kim) => kim.scale, 2.5],
  ['@0: kim.rotate(to=90, dur=1, repeat=3)', 2.5, (kim) => kim.rotate, 45],
  ['@0: kim.shake(dur=1)', 0.4, (kim) => kim.shake, -5],
  ['@0: kim.jump(dur=1)', 0.45, (kim) => kim.hop, [30, 1.1]],
  ['@0: kim.bounce(dur=3)', 1.5, (kim) => kim.hop, [8.25, 1]],
  ['@0: kim.punch()', 1, (kim) => kim.parts.arm_right, -20],
  ['@0: kim.kick(side=left, dur=1)', 0.42953, (kim) => kim.parts.leg_left, -100],
  ['@0: kim.nod(dur=1)', 0.75, (kim) => kim.parts.head, 15],
  ['@0: kim.pose(body=10)\n@1: kim.rotate_part(part=body, to=30)', 1.25, (kim) => kim.parts.body, 20],
]) {
  test(`${events.replace('\n', ', ')} is at ${wanted} after ${time}s`, () =>
    near(read(kimIn(events)).at(time), wanted));
}

test('speech fades within its time, and a face is undone on the way back', () => {
  const { speech, face } = kimIn('@1: kim.say("Hi", dur=2)\n@1: kim.face("😮")');
  near(
    [1, 1.1, 2, 3].map((time) => speech.at(time)[1]),
    [0, 0.5, 1, 0],
  );
  assert.deepEqual([face.at(1), face.at(0.9)], ['😮', undefined]);
});

test('a seq can be repeated', () => {
  const { events } = parseScene(`${KIM}seq a {\n@+0.5: $.nod()\n}\n@1: kim.play(a, repeat=2)`);
  assert.deepEqual(
    events.map(({ time }) => time),
    [1.5, 2.5],
  );
});

test('any string comes through as it is', () => {
  check(textOf([...",()=#{}@:' a😀<"]), (text) => {
    assert.equal(parseScene(`${KIM}@0: kim.say("${text}", dur=1) # said`).events[0].params.text, text);
  });
});

test('any input ends in a scene with finite values, or in an error with its line', () => {
  const tokens = [...'\n\n "(),={}#@+:.$-019', 'scene', 'actor', 'seq', 'play', '${', 'at', 'to='];
  check(fc.oneof(textOf(tokens), damaged(SCRIPT, tokens)), (text) => {
    const scene = resultOrRefusal(() => parseScene(text), 'ParseError');
    for (const { place, scale } of scene ? actorsOf(scene).values() : []) {
      assert.ok([...place.at(1.2), scale.at(1.2), scene.meta.duration].every(Number.isFinite));
    }
  });
});
