// Points the files named in HTML and CSS at where the page will find them.
import { countLineEnds } from '../../syntax/file-text.js';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { getDialect } from '../dialect.js';
import { escapeHtml, openTag } from '../html.js';
import type { Reference } from '../model.js';
import { besideFile, isElsewhere, locate, type Context } from './context.js';

// Markdown escapes the brackets in code, so these are real tags. A comment is matched only to be skipped.
const TAG = /<!--[^]*?(?:-->|$)|<([a-z][\w-]*)\s[^<>]*>/gi;
const URL_ATTRIBUTE = /(\s)(src|poster|href|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

export function locateInHtml(html: string, line: number, source: string, context: Context): string {
  const { utils } = getDialect();
  const lineOf = (src: string): number => line + countLineEnds(source.slice(0, Math.max(0, source.indexOf(src))));
  const find = (src: string): string => locate({ src, line: lineOf(src) }, context);
  return html.replace(TAG, (whole, name?: string) =>
    !name
      ? whole
      : whole.replace(URL_ATTRIBUTE, (all, space: string, key: string, ...values: (string | undefined)[]) => {
          const value = (values[0] ?? values[1] ?? values[2]!).replace(/&[#\w]+;/g, utils.unescapeAll);
          const isLink = /^href$/i.test(key) && !/^(link|image)$/i.test(name);
          if (isLink && isElsewhere(value)) return all;
          if (/^frame-sequence$/i.test(name) && context.files.read && !isElsewhere(value)) {
            context.log.warn(
              line,
              'the frames of a <frame-sequence> tag are not copied. Use "frames" in the settings of a section',
            );
            return all;
          }
          const url = isLink
            ? (context.files.link?.(value) ?? value)
            : /^srcset$/i.test(key)
              ? value.replace(/(^|,\s+)(\S*[^\s,])/g, (_, gap: string, src: string) => gap + find(src))
              : find(value);
          return `${space}${key}="${escapeHtml(url)}"`;
        }),
  );
}

/** The story's own style sheet, as a tag. */
export function renderCustomStyle(style: Reference, context: Context): string {
  const { files, log } = context;
  if (!files.read || isElsewhere(style.src))
    return openTag('link', { rel: 'stylesheet', href: locate(style, context) });
  const css = log.attempt(style.line, () => files.read!(style.src, MAX_STORY_BYTES), style.src) ?? '';
  const located = css
    .replace(/\r\n?/g, '\n')
    .replace(
      /\/\*[^]*?(?:\*\/|$)|(@import\s+)?(?:url\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))\s*\)|"([^"\n]*)"|'([^'\n]*)')/gi,
      (all, rule: string | undefined, ...values: (string | undefined)[]) => {
        const path = values.slice(0, rule ? 5 : 3).find(Boolean);
        if (!path || /^(data:|#)/i.test(path)) return all;
        return `${rule ?? ''}url(${JSON.stringify(locate({ src: besideFile(style.src, path), line: style.line }, context))})`;
      },
    );
  return `<style>\n${located.trim().replace(/<(?=\/style)/gi, '\\3c ')}\n</style>`;
}
