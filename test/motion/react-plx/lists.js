// Generates react-plx lists, and the layers that carry them, from a seed.
// It leaves out only what docs/layers.md gives as a deliberate difference.
import { Dice } from '../../engine/host-pages/random.js';

export const VIEWPORT = 600;
export const PAGE_HEIGHT = 3600;
export const MAX_SCROLL = PAGE_HEIGHT - VIEWPORT;
/** Elements that lists can name. Each has the class `mark`, so that selector has several matches. */
export const MARKS = [
  { id: 'm0', top: 900, height: 350 },
  { id: 'm1', top: 250, height: 120 },
  { id: 'm2', top: 1750, height: 800 },
  { id: 'm3', top: 3300, height: 200 },
];

const FAMILIES = ['', 'Sine', 'Quad', 'Cubic', 'Quart', 'Quint', 'Expo', 'Circ'];
export const EASING_NAMES = [
  'ease',
  'linear',
  ...FAMILIES.flatMap((family) => ['easeIn', 'easeOut', 'easeInOut'].map((kind) => kind + family)),
];
const EASING_FUNCTIONS = [(t) => t * t, (t) => 1 - (1 - t) ** 3, (t) => Math.sin(t * Math.PI), (t) => 0.25 + t / 2];

const numeric = (names, least, most, units = [undefined]) =>
  names.split(' ').map((name) => ({ name, least, most, units }));
const TRANSFORMS = [
  ...numeric('translateX translateY', -300, 300, [undefined, undefined, 'px', '%']),
  ...numeric('translateX translateY', -40, 40, ['vh', 'vw', 'em', 'rem']),
  ...numeric('translateZ', -200, 200),
  ...numeric('rotate rotateX rotateY rotateZ', -720, 720, [undefined, 'deg']),
  ...numeric('rotate', -2, 2, ['turn', 'rad']),
  ...numeric('skew skewX skewY', -35, 35, [undefined, 'deg']),
  ...numeric('scale scaleX scaleY scaleZ', -1, 3, [undefined, undefined, 'px', '%']),
];
/** Below 0 these are invalid CSS, which an easing that overshoots would make react-plx write. */
const NEVER_NEGATIVE = [
  ...numeric('blur', 0, 12, [undefined, 'px']),
  ...numeric('brightness contrast saturate', 0, 3, [undefined, '%']),
  ...numeric('grayscale invert sepia opacityFilter', 0, 1),
  ...numeric('grayscale invert sepia opacityFilter', 0, 4, [undefined, '%']),
  ...numeric('width height paddingLeft borderRadius', 0, 150, ['px']),
  ...numeric('fontSize', 0.8, 3, ['rem']),
];
const OTHERS = [
  ...numeric('opacity opacity opacity', 0, 1),
  ...numeric('opacity fillOpacity', -1, 3),
  ...numeric('opacity', 0, 100, ['%']),
  ...numeric('hueRotate', -360, 360, [undefined, 'deg']),
  ...numeric('left letterSpacing backgroundPositionY', -50, 50, ['px']),
];
const COLOURS = ['color', 'backgroundColor', 'fill', 'stroke'];
const BORDER_SIDES = ['borderTopColor', 'borderRightColor', 'borderBottomColor', 'borderLeftColor'];
const OWN_STYLES = [
  { transform: 'scale(0)' },
  { transform: 'rotate(45deg) translateX(20px)', opacity: '0.5' },
  { filter: 'grayscale(0.5) blur(1px)', color: 'rgb(10, 120, 60)' },
  { opacity: '0', backgroundColor: 'rgb(200, 30, 90)' },
];

export function createRandom(seed) {
  const { below, between: whole, pick } = new Dice(seed);
  const next = () => below(2 ** 30) / 2 ** 30;
  return {
    whole,
    pick,
    between: (least, most) => least + next() * (most - least),
    chance: (share) => next() < share,
    some: (least, most, make) => Array.from({ length: whole(least, most) }, make),
  };
}

/** A length as a list writes it, with its pixels. Many are multiples of 50, where the comparison stops. */
function makeLength(random, least, most) {
  const pixels = random.chance(0.7) ? random.whole(least / 50, most / 50) * 50 : random.whole(least, most);
  const share = (whole, unit) => {
    const amount = Math.round((pixels / whole) * 200) / 2;
    return { written: amount + unit, pixels: (amount * whole) / 100 };
  };
  const plain = { written: pixels, pixels };
  const texts = [`${pixels}px`, `${pixels}`].map((written) => ({ written, pixels }));
  return random.pick([plain, plain, plain, ...texts, share(VIEWPORT, 'vh'), share(MAX_SCROLL, '%')]);
}

/** `{ id }` stands for the element itself, which only the page can supply. */
function makeMark(random) {
  const mark = random.pick(MARKS);
  return random.pick([
    { ...mark, written: `#${mark.id}` },
    { ...mark, written: { id: mark.id } },
    { ...MARKS[0], written: '.mark' },
  ]);
}

function makePosition(random, top) {
  if (random.chance(0.5)) return makeLength(random, -200, MAX_SCROLL + 400);
  const mark = random.chance(0.6) ? { top, written: 'self' } : makeMark(random);
  return { written: mark.written, pixels: mark.top - VIEWPORT };
}

function makeDuration(random) {
  if (random.chance(0.8)) return makeLength(random, -50, 1500);
  const { written, height } = makeMark(random);
  return { written, pixels: height };
}

function makeColour(random) {
  const channels = random.some(3, 3, () => random.whole(0, 255));
  const hex = channels.map((channel) => channel.toString(16).padStart(2, '0'));
  return random.pick([
    `#${hex.join('')}`,
    `#${hex.map(([digit]) => digit.toUpperCase()).join('')}`,
    `rgb(${channels.join()})`,
    `rgba(${channels.join(', ')}, ${random.pick([0, 0.25, 0.5, 0.85, 1])})`,
  ]);
}

function makeChange(random, kind, isEmpty) {
  // react-plx gives 0 for a segment with no length, where we give the end value.
  if (typeof kind === 'string') {
    return { property: kind, startValue: makeColour(random), endValue: isEmpty ? 'rgba(0,0,0,0)' : makeColour(random) };
  }
  const value = () => {
    const exact = random.between(kind.least, kind.most);
    return random.pick([exact, Number(exact.toFixed(2)), Math.max(kind.least, 0), kind.most]);
  };
  return { property: kind.name, startValue: value(), endValue: isEmpty ? 0 : value(), unit: random.pick(kind.units) };
}

function makeEasing(random, mayOvershoot) {
  const height = () => (mayOvershoot ? random.between(-1, 2) : random.between(0, 1));
  const points = [random.between(0, 1), height(), random.between(0, 1), height()];
  const name = random.pick(EASING_NAMES);
  return random.pick([undefined, undefined, name, name, points, random.pick(EASING_FUNCTIONS)]);
}

/** Returns the segment, and the position at which it starts. */
function makeSegment(random, top, kinds, index) {
  const none = { pixels: 0 };
  const offset = () => (random.chance(0.4) ? makeLength(random, -300, 600) : none);
  const [start, startOffset, endOffset] = [makePosition(random, top), offset(), offset()];
  const end = random.chance(0.35) ? makePosition(random, top) : undefined;
  const duration = !end || random.chance(0.2) ? makeDuration(random) : undefined;
  const startsAt = Math.max(0, start.pixels + startOffset.pixels);
  const isEmpty = end ? Math.max(0, end.pixels + endOffset.pixels) === startsAt : duration.pixels <= 0;
  const chosen = random.some(0, 6, () => random.pick(kinds));
  const segment = {
    start: start.written,
    startOffset: startOffset.written,
    end: end?.written,
    endOffset: endOffset.written,
    duration: duration?.written,
    offset: random.chance(0.05) ? 100 : undefined,
    easing: isEmpty ? undefined : makeEasing(random, !chosen.some((kind) => NEVER_NEGATIVE.includes(kind))),
    name: random.pick([undefined, undefined, `part${index}`, '']),
    properties: chosen.map((kind) => makeChange(random, kind, isEmpty)),
  };
  return { segment, startsAt };
}

/** One layer: where it stands, its own styles, and its list, both as written and in order of start. */
export function makeLayer(seed) {
  const random = createRandom(seed);
  const isFixed = random.chance(0.5);
  const top = random.whole(0, (isFixed ? VIEWPORT - 100 : PAGE_HEIGHT - 100) / 10) * 10;
  // Segments draw on a few properties, so that they often name the same ones.
  const colours = [...COLOURS, ...(random.chance(0.5) ? BORDER_SIDES : ['borderColor'])];
  const groups = [TRANSFORMS, TRANSFORMS, NEVER_NEGATIVE, OTHERS, colours];
  const kinds = random.some(2, 9, () => random.pick(random.pick(groups)));
  const written = random.some(1, 5, (_, index) => makeSegment(random, top, kinds, index));
  const sorted = written.toSorted((first, second) => first.startsAt - second.startsAt);
  const ownStyle = random.chance(0.5) ? random.pick(OWN_STYLES) : {};
  // An inline transform that the list leaves alone places the layer, which react-plx does not allow for.
  const movesItself = written.some(({ segment }) =>
    segment.properties.some(({ property }) => TRANSFORMS.some(({ name }) => name === property)),
  );
  return {
    seed,
    top,
    isFixed,
    ownStyle,
    isStyleInline: random.chance(0.4) && (movesItself || !ownStyle.transform),
    list: (random.chance(0.3) ? written : sorted).map(({ segment }) => segment),
    sortedList: sorted.map(({ segment }) => segment),
  };
}
