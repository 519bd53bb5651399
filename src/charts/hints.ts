// Tells the author of data that is drawn as it stands, but probably not as it was meant.
import type { Column } from '../data/columns.js';
import type { Remark } from '../data/types.js';
import { quote } from '../syntax/problems.js';
import { firstPoints, type Points } from './points.js';

const POINTS_SAMPLED = 5000;
/** A line whose x comes round again in more than this share of its rows is several lines. */
const MOST_REPEATS = 1 / 3;
const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|insgesamt|totale|totaal)$/i;

export function hintsOnRepeats(points: Points, x: Column): Remark[] {
  const places = firstPoints(points, POINTS_SAMPLED).map((point) => `${point.group} ${point.x}`);
  if (places.length - new Set(places).size <= places.length * MOST_REPEATS) return [];
  const text = `one line has several rows for the same ${quote(x.name)}. Add series="COLUMN" to draw a line for each`;
  return [{ level: 'hint', text }];
}

export function hintsOnTotals({ categories }: Column): Remark[] {
  const total = categories.length > 2 ? categories.find((label) => TOTAL.test(label)) : undefined;
  if (!total) return [];
  return [{ level: 'hint', text: `the row ${quote(total)} is drawn like any other. Delete it to leave it out` }];
}
