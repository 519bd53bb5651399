import type { Log } from '../log.js';
import type { Reference, Story } from '../model.js';

/** How a page gets at the files that its story names. Each throws the cause if it cannot. */
export interface StoryFiles {
  /** The URL that the page uses for a picture or other part of itself. */
  url(path: string): string;
  /** The URL for a link, which need not lead to a file. */
  link?(path: string): string;
  /** A file's text, of at most `limit` bytes. With this, data and styles are checked and written into the page. */
  read?(path: string, limit: number): string;
  /** A script of this package, such as `scroll-story.js`. With this, scripts are written into the page. */
  script?(name: string): string;
}

export interface Context {
  story: Story;
  files: StoryFiles;
  log: Log;
  /** The numbers of the latest h2 and h3. */
  numbers: [number, number];
  /** The names of the scripts that the page needs, beyond those that its tags show. */
  scripts: Set<string>;
  /** The text of each data file that has been read. */
  texts: Map<string, string | undefined>;
}

/** A URL that is not relative to the story. */
export function isElsewhere(src: string): boolean {
  return /^([a-z][a-z\d+.-]+:|[/#]|$)/i.test(src);
}

export function locate({ src, line }: Reference, { files, log }: Context): string {
  if (!isElsewhere(src)) return log.attempt(line, () => files.url(src), src) ?? '';
  if (files.script && /^(https?:|\/)/i.test(src))
    log.warn(line, `${src} is not written into the page, so it will not show offline`);
  return src;
}

/** A path that is written in one file, as the story would name it. */
export function besideFile(file: string, path: string): string {
  return isElsewhere(path) ? path : file.slice(0, file.search(/[^/\\]*$/)) + path;
}
