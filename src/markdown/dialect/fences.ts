// Where code fences open and close, for the rules that look ahead of markdown-it.

/** A fence may follow the mark of a list item. */
const FENCE = /^(?<itemMark>\d+[.)]\s*|[-*+:]\s+)?(?<marks>`{3,}(?=[^`]*$)|~{3,})\s*(?<info>.*)/s;
const ANIMATION_MARKER = /^\[\s*animation\s*:(?<name>[^\]]*)\]$/i;

/** The start of an item in an animation's lists. A decimal such as `1.5` is not one. */
export const ITEM_NUMBER = /^\s*(?<number>\d+)[.)](?!\d)\s*/;

export interface Fence {
  marks: string;
  /** What follows the marks, such as a language. */
  info: string;
  /** Whether the marks are alone on their line, as those that close a fence are. */
  isBare: boolean;
}

/** Takes a trimmed line, as do the other functions here. */
export function readFence(text: string): Fence | undefined {
  const fence = FENCE.exec(text)?.groups;
  return fence && { marks: fence.marks, info: fence.info, isBare: !fence.itemMark && !fence.info };
}

/** The name in an `[animation: NAME]` line, in lower case. */
export function readMarkerName(text: string): string | undefined {
  return ANIMATION_MARKER.exec(text)?.groups?.name.trim().toLowerCase();
}

export function closes(fence: Fence | undefined, opening: Fence): boolean {
  return fence !== undefined && fence.isBare && fence.marks.startsWith(opening.marks);
}

/**
 * Follows a text line by line, to tell which lines are inside fences. Among an animation's texts a fence holds
 * Markdown, which may have a fence of its own.
 */
export class FenceTracker {
  private outer: Fence | undefined;
  private inner: Fence | undefined;
  /** Longer marks either close the outer fence or open an inner one, and the next line tells which. */
  private mayHaveClosed = false;

  constructor(private isAmongTexts = false) {}

  /** Takes the next line, and says whether an earlier line's fence holds it. The closing marks are held too. */
  advance(text: string): boolean {
    if (!text) return this.outer !== undefined;
    const markerName = readMarkerName(text);
    if (this.mayHaveClosed && (markerName || ITEM_NUMBER.test(text))) {
      this.outer = undefined;
      this.inner = undefined;
    }
    this.mayHaveClosed = false;

    const fence = readFence(text);
    if (this.outer) {
      if (fence) this.takeEnclosedFence(fence, this.outer);
      return true;
    }
    this.outer = fence;
    if (markerName) this.isAmongTexts = markerName === 'texts';
    return false;
  }

  private takeEnclosedFence(fence: Fence, outer: Fence): void {
    const canClose = closes(fence, outer);
    if (this.inner) {
      if (closes(fence, this.inner)) this.inner = undefined;
    } else if (canClose && (!this.isAmongTexts || fence.marks === outer.marks)) {
      this.outer = undefined;
    } else if (this.isAmongTexts) {
      this.inner = fence;
      this.mayHaveClosed = canClose;
    }
  }
}
