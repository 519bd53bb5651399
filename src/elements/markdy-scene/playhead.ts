import { clamp } from '../../engine/spans.js';
import { createClock } from '../base/clock.js';

export interface Playhead {
  time: number;
  duration: number;
  isPlaying: boolean;
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  /** The clock only runs while the scene can be seen. */
  setVisible(isVisible: boolean): void;
}

export function createPlayhead(loops: () => boolean | undefined, onChange: () => void): Playhead {
  let isVisible = false;
  const [start, stop] = createClock((elapsed) => {
    const time = head.time + elapsed / 1000;
    head.isPlaying = time < head.duration || !!(loops() && head.duration);
    head.seek(head.isPlaying ? time % head.duration : time);
    return head.isPlaying;
  });
  const sync = (isPlaying: boolean): void => {
    head.isPlaying = isPlaying;
    (isPlaying && isVisible && head.duration ? start : stop)();
    onChange();
  };
  const head: Playhead = {
    time: 0,
    duration: 0,
    isPlaying: false,
    play() {
      if (head.time >= head.duration) head.time = 0;
      sync(true);
    },
    pause: () => sync(false),
    seek(seconds) {
      // Before the script has arrived, there is no end to stop at.
      head.time = clamp(+seconds || 0, 0, head.duration || Infinity);
      onChange();
    },
    setVisible(next) {
      isVisible = next;
      sync(head.isPlaying);
    },
  };
  return head;
}
