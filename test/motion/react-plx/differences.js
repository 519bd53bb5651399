// How two elements differ in what a reader sees. The tolerances allow for rounding, and for react-plx's Bézier solver.
const NUMBER = /-?[\d.]+(e[+-]?\d+)?/g;
const numbersIn = (text) => (text.match(NUMBER) ?? []).map(Number);
const areClose = (ours, theirs, tolerance) =>
  ours.every((value, index) => Math.abs(value - theirs[index]) <= tolerance);

function isSameTransform(ours, theirs, slack) {
  const [first, second] = [ours, theirs].map((text) => [...new DOMMatrix(text).toFloat64Array()]);
  const size = Math.max(1, ...second.slice(0, 12).map(Math.abs));
  return (
    areClose(first.slice(0, 12), second, 0.01 * size * slack) &&
    areClose(first.slice(12), second.slice(12), 0.5 * slack)
  );
}

function isSameColour(ours, theirs) {
  if (!ours.startsWith('rgb') || !theirs.startsWith('rgb')) return false;
  const [first, second] = [ours, theirs].map((text) => [...numbersIn(text), 1]);
  // A browser may drop the channels of a colour that is wholly transparent.
  const isUnseen = first[3] === 0 && second[3] === 0;
  return (isUnseen || areClose(first.slice(0, 3), second, 1)) && Math.abs(first[3] - second[3]) <= 0.011;
}

/** The same words in the same order, with numbers that are close. */
const isSameWithin = (tolerance) => (ours, theirs) =>
  ours.replace(NUMBER, '') === theirs.replace(NUMBER, '') && areClose(numbersIn(ours), numbersIn(theirs), tolerance);

function isSameFilter(ours, theirs) {
  const [first, second] = [ours, theirs].map((text) => text.split(' '));
  const toleranceOf = (part) => (part.includes('deg') ? 0.5 : 0.02);
  return (
    first.length === second.length && first.every((part, index) => isSameWithin(toleranceOf(part))(part, second[index]))
  );
}

function isSameLength(ours, theirs) {
  return isSameWithin(0.5)(ours.replace('normal', '0px'), theirs.replace('normal', '0px'));
}

const each = (names, isSame) => names.split(' ').map((name) => ({ name, isSame }));
const COMPARED = [
  ...each('transform', isSameTransform),
  ...each('filter', isSameFilter),
  ...each('opacity fillOpacity translate rotate scale', isSameWithin(0.005)),
  ...each('color backgroundColor fill stroke', isSameColour),
  ...each('borderTopColor borderRightColor borderBottomColor borderLeftColor', isSameColour),
  ...each('width height paddingLeft borderTopLeftRadius fontSize left letterSpacing backgroundPositionY', isSameLength),
];

const stateClassesOf = (element) => [...element.classList].filter((name) => name.startsWith('Plx--')).join(' ');

function isOnScreen(page, element) {
  const { top, bottom } = page.rect(element);
  return bottom > 0 && top < page.window.innerHeight;
}

/** Off screen, neither library keeps styles up to date by default. */
export function canBeSeen(page, { ours, theirs }) {
  return [ours.parentElement, ours, theirs].some((element) => isOnScreen(page, element));
}

export function findStyleDifferences(page, { layer, ours, theirs }) {
  // This curve is vertical at its middle, where react-plx's solver is off by 0.2% of the way. That shows in a long turn.
  const slack = layer.list.some(({ easing }) => easing === 'easeInOutExpo') ? 5 : 1;
  const [first, second] = [ours, theirs].map(page.style);
  return COMPARED.flatMap(({ name, isSame }) => {
    const [own, wanted] = [first[name], second[name]];
    return own === wanted || isSame(own, wanted, slack) ? [] : `${name} is ${own}, not ${wanted}`;
  });
}

export function findClassDifferences({ ours, theirs }) {
  const [own, wanted] = [ours, theirs].map(stateClassesOf);
  return own === wanted ? [] : [`the classes are "${own}", not "${wanted}"`];
}
