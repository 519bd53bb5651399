import type { Track } from '../../motion/player.js';
import { staggerRanks } from '../../motion/stagger.js';
import type { LayerOptions } from './syntax.js';

const DEFAULT_DURATION = 600;
/** However many targets there are, each keeps a tenth of the range for its own movement. */
const MOST_SPREAD = 0.9;

/** When each target plays: on a clock or by scrolling, and how long after the first. */
export function schedule(options: LayerOptions, targets: Element[]): Pick<Track, 'timing' | 'waits'> {
  const { staggerTotal, duration = DEFAULT_DURATION, delay = 0, repeat = 1 } = options;
  const gap = staggerTotal ?? options.stagger;
  const isTimed = (options.duration ?? options.delay ?? options.repeat) !== undefined || gap?.[1] === false;
  const direction: PlaybackDirection = options.yoyo ? 'alternate' : 'normal';
  const timing = isTimed ? { duration: duration || 1, delay, iterations: repeat, direction } : undefined;
  if (!gap) return { timing };
  const ranks = staggerRanks(targets, options.staggerFrom ?? 'start', options.staggerGrid);
  const last = Math.max(...ranks) || 1;
  const spread = gap[0] * (staggerTotal ? 1 : last) * (timing && gap[1] ? duration : 1);
  return { timing, waits: ranks.map((rank) => (rank / last) * (timing ? spread : Math.min(spread, MOST_SPREAD))) };
}
