/** Numbers a story's h2 and h3 headings as they are rendered. */
export class HeadingNumbers {
  private section = 0;
  private subsection = 0;

  /** The text that goes before the next heading, such as `2.1 `. It is empty for a heading that has no number. */
  next(level: number): string {
    if (level === 2) {
      this.section++;
      this.subsection = 0;
      return `${this.section}. `;
    }
    if (level === 3 && this.section > 0) {
      this.subsection++;
      return `${this.section}.${this.subsection} `;
    }
    return '';
  }
}
