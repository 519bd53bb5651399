// The colours of the valley. `ridges` run from far to near.

export const SEASONS = {
  spring: {
    sky: ['#6fb3dd', '#f6ecd2'],
    sun: '#fffbe6',
    ridges: ['#a9c3d6', '#7fa9b4', '#6fa57f', '#4f9160', '#27603f'],
    water: '#c4e6f2',
    trees: '#1d4d36',
    flood: 1.9,
    snow: 0.7,
  },
  summer: {
    sky: ['#2f86cc', '#d9eef0'],
    sun: '#fff6c9',
    ridges: ['#8fb1c9', '#6c9a9c', '#8fa856', '#b9b04e', '#566f2d'],
    water: '#8fcde3',
    trees: '#2a4a25',
    flood: 0.55,
    snow: 0,
  },
  autumn: {
    sky: ['#7d7fae', '#fbd3a0'],
    sun: '#fff0cf',
    ridges: ['#bba2ac', '#a87d80', '#c0703f', '#a34b28', '#5c2a1e'],
    water: '#f7d9b4',
    trees: '#421d17',
    flood: 1,
    snow: 0.25,
  },
  winter: {
    sky: ['#5d7aa6', '#e9e2ea'],
    sun: '#ffffff',
    ridges: ['#b4c1d9', '#9dafcd', '#cfdaea', '#e6edf6', '#f8fafd'],
    water: '#8fb0d1',
    trees: '#2b3d55',
    flood: 0.8,
    snow: 1,
  },
};

export const DAWN = {
  ...SEASONS.spring,
  sky: ['#2c3768', '#ffb98a'],
  sun: '#fff1d0',
  ridges: ['#b98b9b', '#8a6c8f', '#5a5078', '#363a5c', '#161c33'],
  water: '#ffd0a6',
  trees: '#0f1426',
  flood: 1,
  snow: 0.3,
};
const DUSK = {
  ...DAWN,
  sky: ['#3b2a63', '#ff8a55'],
  ridges: ['#b9667a', '#85476e', '#55305c', '#33204a', '#180f29'],
  water: '#ffab78',
};
const NIGHT = {
  ...DAWN,
  sky: ['#050818', '#1e2a55'],
  ridges: ['#27325e', '#1c264b', '#141c3a', '#0d132a', '#060917'],
  water: '#4b5d9b',
  trees: '#03050d',
  snow: 0.1,
};

/** Blends numbers, hex colours, and lists or objects of them. */
function mix(from, to, share) {
  if (typeof from === 'number') return from + (to - from) * share;
  if (typeof from === 'string') {
    const channel = (colour, i) => parseInt(colour.slice(1 + i * 2, 3 + i * 2), 16);
    return `rgb(${[0, 1, 2].map((i) => Math.round(mix(channel(from, i), channel(to, i), share)))})`;
  }
  const entries = Object.keys(from).map((key) => [key, mix(from[key], to[key], share)]);
  return Array.isArray(from) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** From dawn at 0 to night at 1. */
export function paletteAt(time) {
  const hours = [DAWN, SEASONS.spring, SEASONS.summer, DUSK, NIGHT];
  const index = Math.min(3, Math.floor(time * 4));
  return mix(hours[index], hours[index + 1], time * 4 - index);
}
