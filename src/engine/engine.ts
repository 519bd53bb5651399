// The way in to everything that holds state. Every copy of this library on a page uses the first copy's.
import * as ancestry from './ancestry.js';
import * as geometry from './geometry.js';
import * as measurement from './measurement.js';
import * as observer from './observer.js';
import { shared } from './shared.js';

// Copies of different versions meet here, so this list may only grow at its end.
export const [
  follow,
  release,
  invalidate,
  doubt,
  after,
  warn,
  rangeOf,
  scrollerFor,
  around,
  boxOf,
  once,
  watch,
  listen,
  untilRemeasured,
] = shared('engine', [
  observer.follow,
  observer.release,
  observer.invalidate,
  observer.doubt,
  observer.after,
  observer.warn,
  observer.rangeOf,
  observer.scrollerFor,
  ancestry.around,
  geometry.boxOf,
  measurement.once,
  measurement.watch,
  measurement.listen,
  measurement.untilRemeasured,
] as const);
