// The command looks in a folder to see whether a path is a file's name or a URL. A page has to judge by its form.
import type { StoryFiles } from '../render/context.js';
import { FILE_EXTENSION } from '../render/urls.js';

const BACKSLASH = /\\|%5C/gi;
const QUERY_AND_FRAGMENT = /[?#].*/s;
const AFTER_EXTENSION = /^[^?#]*\.[a-z]\w{2,3}[?#]/i;

/** A path that is not a valid URL, such as `100%.png`, is kept as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Escapes what a URL or a server would give a meaning to. The browser does the rest. */
function escapeName(name: string): string {
  return name.replace(/[%#?+]/g, encodeURIComponent);
}

/** `plan #2.png` and `100%.png` are names, while `clip.mp4#t=5` has a fragment and `a%20b.png` has an escape. */
function likeliestUrl(path: string): string {
  const isAllName = FILE_EXTENSION.test(path) && !AFTER_EXTENSION.test(path);
  const name = isAllName ? path : path.replace(QUERY_AND_FRAGMENT, '');
  return escapeName(decodePath(name)) + path.slice(name.length);
}

/** The files beside a story on a server. */
export class ServedFiles implements StoryFiles {
  /** The path that each URL was made from. */
  private readonly paths = new Map<string, string>();

  constructor(private readonly storyUrl: string) {}

  url(written: string): string {
    const path = written.replace(BACKSLASH, '/');
    const url = this.pattern(likeliestUrl(path));
    this.paths.set(url, path);
    return url;
  }

  link(path: string): string {
    return this.url(path);
  }

  pattern(path: string): string {
    return new URL(path, this.storyUrl).href;
  }

  /** A picture that is not found is asked for by its exact name, as a URL, and with its accents as macOS saves them. */
  retryPictures(story: ParentNode): void {
    for (const picture of story.querySelectorAll('img')) {
      const path = this.paths.get(picture.src);
      if (!path) continue;
      const readings = [escapeName(path), path, escapeName(decodePath(path).normalize('NFD'))];
      const urls = new Set([picture.src, ...readings.map((reading) => this.pattern(reading))]);
      const [, ...untried] = urls;
      picture.addEventListener('error', () => {
        const next = untried.shift();
        if (next) picture.src = next;
      });
    }
  }
}
