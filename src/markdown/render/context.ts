import type { DataFile } from '../../data/table.js';
import type { Log } from '../log.js';
import type { Story } from '../model.js';
import type { HeadingNumbers } from './heading-numbers.js';

/** How a page gets at the files that its story names. Each throws the cause if it cannot. */
export interface StoryFiles {
  /** The URL that the page uses for a picture or other part of itself. */
  url(path: string): string;
  /** The URL for a link, which need not lead to a file. */
  link?(path: string): string;
  /** The URL for a pattern of numbered files, such as `frames/###.jpg`. */
  pattern?(path: string): string;
  /** A file's text, of at most `limit` bytes. With this, data and styles are checked and written into the page. */
  read?(path: string, limit: number): string;
  /** A data file's bytes, or the workbook that they have been opened as. Without this, `read` gives its text. */
  readData?(path: string): DataFile;
  /** A script of this package, such as `scroll-story.js`. With this, scripts are written into the page. */
  script?(name: string): string;
}

/** What is shared by everything that renders one story. */
export interface RenderContext {
  readonly story: Story;
  readonly files: StoryFiles;
  readonly log: Log;
  /** Whether the page holds its own scripts and files, so that it works offline. */
  readonly isInline: boolean;
  readonly headingNumbers: HeadingNumbers;
  /** The names of the scripts that the page needs, beyond those that its tags show. */
  readonly extraScripts: Set<string>;
  /** Each data file that has been asked for, by path. It is undefined if the file could not be read. */
  readonly dataFiles: Map<string, DataFile | undefined>;
}
