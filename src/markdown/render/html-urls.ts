// Points the files that are named in HTML at where the page will find them.
import { countLineEnds } from '../../syntax/file-text.js';
import { getDialect } from '../dialect/dialect.js';
import { escapeHtml } from '../html.js';
import type { Prose } from '../model.js';
import { replaceMatches, type Groups } from '../patterns.js';
import type { RenderContext } from './context.js';
import { isStoryFile, resolveUrl } from './urls.js';

/** HTML, with the Markdown that it came from. */
type RenderedMarkdown = Pick<Prose, 'html' | 'source' | 'line'>;

interface UrlAttribute {
  /** These two are in lower case. */
  tagName: string;
  name: string;
  value: string;
}

// Markdown escapes the brackets in code, so these are real tags. A comment is matched only to be skipped.
const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<(?<tagName>[a-z][\w-]*)\s[^<>]*>/gi;

const VALUE = /"(?<doubleQuoted>[^"]*)"|'(?<singleQuoted>[^']*)'|(?<unquoted>[^\s"'>]+)/;
const URL_ATTRIBUTE = new RegExp(String.raw`(?<=\s)(?<name>src|poster|href|srcset)\s*=\s*(?:${VALUE.source})`, 'gi');
const URL_IN_SRCSET = /(?<separator>^|,\s+)(?<src>\S*[^\s,])/g;
const ENTITY = /&[#\w]+;/g;

/** On these tags an `href` loads a part of the page, and is not a link. */
const TAGS_THAT_LOAD_HREF = ['link', 'image'];

function decodeValue({ doubleQuoted, singleQuoted, unquoted }: Groups): string {
  const written = doubleQuoted ?? singleQuoted ?? unquoted ?? '';
  return written.replace(ENTITY, (entity) => getDialect().utils.unescapeAll(entity));
}

function resolveFile(src: string, { source, line }: RenderedMarkdown, context: RenderContext): string {
  const offset = Math.max(0, source.indexOf(src));
  return resolveUrl({ src, line: line + countLineEnds(source.slice(0, offset)) }, context);
}

/** The attribute's new value, or nothing if it is to stay as it was written. */
function resolveAttribute(
  { tagName, name, value }: UrlAttribute,
  markdown: RenderedMarkdown,
  context: RenderContext,
): string | undefined {
  const { files, log } = context;
  if (tagName === 'frame-sequence' && files.read && isStoryFile(value)) {
    log.warn(
      markdown.line,
      'the frames of a <frame-sequence> tag are not copied. Use "frames" in the settings of a section',
    );
    return undefined;
  }
  // The `#` and `%` in a sequence's `src` are a pattern, so that is not taken for a file's name.
  if (tagName === 'frame-sequence' && files.pattern) return files.pattern(value);
  if (name === 'href' && !TAGS_THAT_LOAD_HREF.includes(tagName)) {
    if (!isStoryFile(value)) return undefined;
    return files.link?.(value) ?? value;
  }
  if (name === 'srcset') {
    return replaceMatches(
      value,
      URL_IN_SRCSET,
      (_, { separator, src = '' }) => separator + resolveFile(src, markdown, context),
    );
  }
  return resolveFile(value, markdown, context);
}

function resolveTag(tag: string, tagName: string, markdown: RenderedMarkdown, context: RenderContext): string {
  return replaceMatches(tag, URL_ATTRIBUTE, (written, groups) => {
    const { name = '' } = groups;
    const attribute = { tagName: tagName.toLowerCase(), name: name.toLowerCase(), value: decodeValue(groups) };
    const value = resolveAttribute(attribute, markdown, context);
    return value === undefined ? written : `${name}="${escapeHtml(value)}"`;
  });
}

export function resolveUrlsInHtml(markdown: RenderedMarkdown, context: RenderContext): string {
  return replaceMatches(markdown.html, COMMENT_OR_TAG, (written, { tagName }) =>
    tagName ? resolveTag(written, tagName, markdown, context) : written,
  );
}
