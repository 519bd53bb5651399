// From the paths in a story to the URLs in its page.
import type { Reference } from '../model.js';
import type { RenderContext } from './context.js';

/** A scheme has at least two letters, since one letter and a colon is a drive on Windows. */
const NOT_RELATIVE = /^([a-z][a-z\d+.-]+:|[/#]|$)/i;
const NEEDS_NETWORK = /^(https?:|\/)/i;
const FILE_NAME = /[^/\\]*$/;

/** The end of a name that is a file's, whatever `#` or `?` comes before it. */
export const FILE_EXTENSION = /\.(png|jpe?g|gif|webp|avif|svg|mp[34]|webm|mov|pdf|[ct]sv|json|xlsx|css)$/i;

/** Whether a URL names a file that is relative to the story. */
export function isStoryFile(src: string): boolean {
  return !NOT_RELATIVE.test(src) || (src.startsWith('#') && FILE_EXTENSION.test(src));
}

/** The URL that the page uses for a reference. It is empty if the file cannot be used, and the cause is logged. */
export function resolveUrl({ src, line }: Reference, { files, log, isInline }: RenderContext): string {
  if (isStoryFile(src)) return log.attempt(line, () => files.url(src), src) ?? '';
  if (isInline && NEEDS_NETWORK.test(src)) {
    log.warn(line, `${src} is not written into the page, so it will not show offline`);
  }
  return src;
}

export function fileNameOf(path: string): string {
  return path.slice(path.search(FILE_NAME));
}

/** A path that is written in another file, such as a style sheet, as the story would name it. */
export function pathFromFile(file: string, path: string): string {
  return isStoryFile(path) ? file.replace(FILE_NAME, '') + path : path;
}
