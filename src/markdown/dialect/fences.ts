/** A fence may follow the number of a list item. */
const FENCE = /^(?:\d{1,3}[.)] +)?(?<marks>`{3,}|~{3,})(?<info>.*)/s;

/** Follows a text line by line, to tell which lines are inside code fences. */
export class FenceTracker {
  private openingMarks: string | undefined;

  get isOpen(): boolean {
    return this.openingMarks !== undefined;
  }

  /** Takes the next line, trimmed, and says whether it belongs to a fence. The fence's own marks do. */
  advance(text: string): boolean {
    const fence = FENCE.exec(text)?.groups;
    if (!fence) return this.isOpen;

    const { marks, info } = fence;
    if (this.openingMarks !== undefined) {
      if (marks.startsWith(this.openingMarks) && !info) this.openingMarks = undefined;
      return true;
    }
    const isInlineCode = marks.startsWith('`') && info.includes('`');
    if (!isInlineCode) this.openingMarks = marks;
    return this.isOpen;
  }
}
