/** A parent that sizes an iframe to its content may be off by this many pixels, for margins and borders. */
const FITTING_SLACK = 50;
/** A parent that is told the height by message answers late, so this many heights are remembered. */
const REMEMBERED_HEIGHTS = 2;
/** No window is this many times as high as the screen. */
const MOST_SCREENS = 2;

/**
 * Finds out whether the page is in an iframe that its parent sizes to the content. Such a page never scrolls, and a
 * stage that is as high as its window would make it grow for ever.
 */
export class FrameFit {
  isFitted = false;
  #viewport = 0;
  /** The last few heights that the content had while it overflowed. */
  #overflowingHeights: number[] = [];

  /** Takes the page's heights in each measurement. */
  note(viewport: number, content: number): void {
    if (self === top || this.isFitted) return;
    const heights = this.#overflowingHeights;
    if (viewport > this.#viewport && heights.length > 0) {
      const hasGrownToContent = heights.some((height) => Math.abs(viewport - height) < FITTING_SLACK);
      // This catches a parent that adds a wide margin, or that eases to each new height.
      const isRunningAway = viewport > screen.height * MOST_SCREENS;
      this.isFitted = hasGrownToContent || isRunningAway;
    }
    this.#viewport = viewport;
    if (content > viewport && content !== heights.at(-1)) {
      this.#overflowingHeights = [...heights, content].slice(-REMEMBERED_HEIGHTS);
    }
  }
}
