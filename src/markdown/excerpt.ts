/** A stretch of the story file. */
export interface Excerpt {
  text: string;
  /** The line of the story file on which it starts, from 1. */
  line: number;
}

export function splitIntoLines({ text, line }: Excerpt): Excerpt[] {
  return text.split('\n').map((lineText, index) => ({ text: lineText, line: line + index }));
}
