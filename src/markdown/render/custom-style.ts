// The style sheet that a story names as its `custom_style`.
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { openTag } from '../html.js';
import type { Reference } from '../model.js';
import { replaceMatches, type Groups } from '../patterns.js';
import type { RenderContext } from './context.js';
import { isStoryFile, pathFromFile, resolveUrl } from './urls.js';

const COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const IMPORT_RULE = /(?<importRule>@import\s+)/;
const URL_FUNCTION =
  /url\(\s*(?:"(?<doubleQuotedUrl>[^"\n]*)"|'(?<singleQuotedUrl>[^'\n]*)'|(?<unquotedUrl>[^\s"'()]+))\s*\)/;
const STRING = /"(?<doubleQuoted>[^"\n]*)"|'(?<singleQuoted>[^'\n]*)'/;

/** Comments and strings are matched too, so that a `url()` inside one is skipped. */
const POSSIBLE_PATH = new RegExp(
  `${COMMENT.source}|${IMPORT_RULE.source}?(?:${URL_FUNCTION.source}|${STRING.source})`,
  'gi',
);
const NOT_A_FILE = /^(data:|#)/i;

/** A string is a path only after `@import`. */
function pathOf(groups: Groups): string | undefined {
  const url = groups.doubleQuotedUrl ?? groups.singleQuotedUrl ?? groups.unquotedUrl;
  if (!groups.importRule) return url;
  return url ?? groups.doubleQuoted ?? groups.singleQuoted;
}

function resolveUrlsInCss(css: string, styleSheet: Reference, context: RenderContext): string {
  return replaceMatches(css, POSSIBLE_PATH, (written, groups) => {
    const path = pathOf(groups);
    if (!path || NOT_A_FILE.test(path)) return written;
    const url = resolveUrl({ src: pathFromFile(styleSheet.src, path), line: styleSheet.line }, context);
    return `${groups.importRule ?? ''}url(${JSON.stringify(url)})`;
  });
}

/** Keeps CSS from closing the tag that holds it. */
function escapeStyle(css: string): string {
  return css.replace(/<(?=\/style)/gi, '\\3c ');
}

/** The style sheet is written into the page if it can be read, and is linked otherwise. */
export function renderCustomStyle(styleSheet: Reference, context: RenderContext): string {
  const { files, log } = context;
  const { src, line } = styleSheet;
  if (!files.read || !isStoryFile(src)) {
    return openTag('link', { rel: 'stylesheet', href: resolveUrl(styleSheet, context) });
  }

  const text = log.attempt(line, () => files.read?.(src, MAX_STORY_BYTES), src) ?? '';
  const css = resolveUrlsInCss(text.replace(/\r\n?/g, '\n'), styleSheet, context);
  return `<style>\n${escapeStyle(css.trim())}\n</style>`;
}
