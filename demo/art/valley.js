// An imaginary valley as SVG, 1600 by 900.
import { paletteAt } from './palettes.js';

const HORIZON = 560;

/** A repeatable number from 0 to 1. */
export const noise = (seed) => Math.abs(Math.sin(seed * 127.1 + 3.7) * 43758.5453) % 1;

const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1600 900" width="1600" height="900" preserveAspectRatio="xMidYMid slice">${content}</svg>`;
const points = (list) => list.map((point) => point.map((each) => each.toFixed(1))).join(' ');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function smoothNoise(at) {
  const [whole, part] = [Math.floor(at), at % 1];
  return noise(whole) * (1 - part) + noise(whole + 1) * part;
}

/** Far ridges are jagged peaks, and near ones slope down to the river. */
function crest(depth, x) {
  const roughness = [170, 110, 40, 30, 26][depth];
  const rough = [1, 2.3, 5.1, 11].reduce((sum, rate) => sum + smoothNoise((x / 210) * rate + depth * 40 + 9) / rate, 0);
  const side = 1 - Math.exp(-(((x - 800) / [420, 420, 520, 560, 600][depth]) ** 2));
  return [520, 590, 600, 720, 900][depth] - rough * roughness - side * [70, 110, 110, 150, 230][depth];
}

function pine(x, y, height) {
  const tier = (i) =>
    `M${points([
      [x, y - height * (1 - i * 0.24)],
      [x + height * (0.14 + i * 0.05), y - height * (0.56 - i * 0.3)],
      [x - height * (0.14 + i * 0.05), y - height * (0.56 - i * 0.3)],
    ])}z`;
  return times(3, tier).join('');
}

function ridge(depth, palette) {
  const outline = points([[0, 900], ...times(161, (i) => [i * 10, crest(depth, i * 10)]), [1600, 900]]);
  let detail = '';
  if (depth === 0) {
    const snowLine = points([[0, 0], ...times(54, (i) => [i * 31, 335 + noise(i) * 45]), [1600, 0]]);
    detail = `<clipPath id="peaks"><polygon points="${outline}"/></clipPath><polygon points="${snowLine}" clip-path="url(#peaks)" fill="#fff" opacity="${palette.snow}"/>`;
  } else if (depth > 2) {
    const trees = times(depth === 3 ? 90 : 30, (i) => noise(i + depth * 100) * 1600)
      .filter((x) => Math.abs(x - 800) > depth * 85)
      .map((x) =>
        pine(x, crest(depth, x) + 6 + noise(x) * depth * 14, (depth === 3 ? 34 : 105) * (0.7 + noise(x + 1) * 0.6)),
      );
    detail = `<path d="${trees.join('')}" fill="${palette.trees}" opacity="${depth === 3 ? 0.7 : 1}"/>`;
  }
  return `<polygon points="${outline}" fill="${palette.ridges[depth]}"/>${detail}`;
}

function river({ water, flood }) {
  const bank = (side) =>
    times(41, (i) => [
      800 + Math.sin((i / 40) ** 0.6 * 11) * (12 + i * 2.4) + side * flood * (1 + (i / 40) ** 1.4 * 120),
      HORIZON + 8 + i * 8.5,
    ]);
  return `<polygon points="${points([...bank(-1), ...bank(1).reverse()])}" fill="${water}"/>`;
}

function sky({ sky: [top, bottom], sun }, [x, y], starlight = 0) {
  const stars = times(
    starlight > 0 ? 160 : 0,
    (i) => `<circle cx="${noise(i) * 1600}" cy="${noise(i + 500) * 480}" r="${0.7 + noise(i + 900) * 1.5}"/>`,
  );
  return `<linearGradient id="sky" x2="0" y2="0.58"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>
    <radialGradient id="glow"><stop stop-color="${sun}" stop-opacity="0.7"/><stop offset="1" stop-color="${sun}" stop-opacity="0"/></radialGradient>
    <rect width="1600" height="900" fill="url(#sky)"/><g fill="#fff" opacity="${Math.max(0, starlight)}">${stars.join('')}</g>
    <circle cx="${x}" cy="${y}" r="230" fill="url(#glow)"/><circle cx="${x}" cy="${y}" r="46" fill="${sun}"/>`;
}

/** The land from far to near, in the planes that move apart. */
function planes(palette) {
  return [
    ridge(0, palette),
    ridge(1, palette),
    ridge(2, palette) + ridge(3, palette) + river(palette),
    ridge(4, palette),
  ];
}

export function drawValley(palette, sun) {
  return svg(sky(palette, sun) + planes(palette).join(''));
}

/** The sky and each plane as a picture of its own, for parallax. */
export function drawLayers(palette, sun) {
  return [sky(palette, sun), ...planes(palette)].map(svg);
}

/** One moment of a flight up the valley, from dawn at 0 to night at 1. */
export function drawFlight(time) {
  const palette = paletteAt(time);
  const sun = [420 + time * 900, 400 - Math.sin((time / 0.78) * Math.PI) * 290];
  const approach = (plane, i) =>
    `<g transform="translate(800 ${HORIZON}) scale(${1 + time * [0.08, 0.25, 0.7, 1.7][i]}) translate(-800 -${HORIZON})">${plane}</g>`;
  return svg(sky(palette, sun, time * 5 - 4) + planes(palette).map(approach).join(''));
}
