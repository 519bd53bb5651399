// From one image's column of an animation table to `keyframes` for two layers.

export const VERBS = ['in', 'on', 'out', 'off'] as const;

export interface Cell {
  page: number;
  verb?: (typeof VERBS)[number];
  properties: [name: string, value: string][];
}

type Stop = [page: number, declarations: string];

/** A page is 1.2 screens, and a slide takes one screen. */
export const PAGE_VH = 120;
const SLIDE = 100 / PAGE_VH;
const FADE = 0.15;

const at = (y: number, opacity = 1): string => `y: ${y}%; opacity: ${opacity}`;

/** When each verb starts and ends, from its page, and the states between which it moves. */
const MOVES = {
  in: [0, SLIDE, at(100), at(0)],
  on: [-FADE, FADE, at(0, 0), at(0)],
  out: [0, SLIDE, at(0), at(-100)],
  off: [-FADE, FADE, at(0), at(0, 0)],
} as const;

function movesOf(cells: Cell[], end: number): Stop[] {
  const stops: Stop[] = [];
  for (const { page, verb } of cells) {
    if (!verb) continue;
    const [before, after, from, to] = MOVES[verb];
    const [lastPage, state] = stops.at(-1) ?? [0, from];
    const start = Math.max(lastPage, page + before);
    // Two stops at one point would be one, so a jump takes a moment.
    const jump: Stop[] = state === from ? [] : [[start + end / 5000, from]];
    if (!stops.length && start) stops.push([0, from]);
    stops.push([start, state], ...jump, [Math.max(start + end / 2500, page + after), to]);
  }
  return stops.length ? [...stops, [end, stops.at(-1)![1]]] : [];
}

/** A verb holds each property where it is, and so does the end of the block. */
function looksOf(cells: Cell[], end: number): Stop[] {
  const held = new Map<string, string>();
  const write = (properties: Iterable<[string, string]>): string =>
    [...properties].map((pair) => pair.join(': ')).join('; ');
  const stops = cells.flatMap(({ page, verb, properties }, i): Stop[] => {
    for (const [name, value] of properties) held.set(name, value);
    if (!verb) return [[page, write(properties)]];
    const until = page + MOVES[verb][1];
    return [page, ...(until < (cells[i + 1]?.page ?? end) ? [until] : [])].map((each) => [each, write(held)]);
  });
  return [...stops, [end, write(held)]];
}

export function keyframesOf(cells: Cell[], lastPage: number): { moves: string; looks: string } {
  const end = lastPage + SLIDE;
  const write = (stops: Stop[]): string => {
    const written = stops
      .filter(([, text]) => text)
      .map(([page, text]) => `${+(Math.min(1, page / end) * 100).toFixed(2)}% ${text}`);
    return [...new Set(written)].join(' | ');
  };
  const sorted = cells.toSorted((a, b) => a.page - b.page);
  return { moves: write(movesOf(sorted, end)), looks: write(looksOf(sorted, end)) };
}
