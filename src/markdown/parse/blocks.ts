// From Markdown, through markdown-it's tokens, to the story's blocks.
import type { Token } from 'markdown-it';
import { getDialect } from '../dialect/dialect.js';
import type { Place, StoryEnv } from '../dialect/lines.js';
import { storySyntaxOf, type Directive, type StorySyntax } from '../dialect/tokens.js';
import type { Excerpt } from '../excerpt.js';
import type { Block, Heading, Prose } from '../model.js';
import { readAnimation, type AnimationText } from './animation-table.js';
import type { ParseContext } from './context.js';
import { warnIfProse } from './indented-prose.js';
import { toBlocks, type Piece } from './pieces.js';
import { readScene } from './scene.js';
import { readStep } from './steps.js';

/** Languages that other tools run to draw a chart. A story never runs code. */
const CHART_LANGUAGE = /^(plot|vega-?lite|vl)$/;
const YAML_LANGUAGE = /^ya?ml$/;
const ID_ATTRIBUTE = /\sid=["']?(?<id>[^\s"'>]+)/gi;

/** The tokens of one block, from the one that opens it to the one that closes it. */
interface TokenGroup {
  opening: Token;
  tokens: Token[];
}

function groupTokens(tokens: Token[]): TokenGroup[] {
  const groups: TokenGroup[] = [];
  let start = 0;
  let depth = 0;
  tokens.forEach((token, index) => {
    depth += token.nesting;
    if (depth !== 0) return;
    groups.push({ opening: tokens[start], tokens: tokens.slice(start, index + 1) });
    start = index + 1;
  });
  return groups;
}

function plainTextOf({ type, content }: Token): string {
  if (type === 'html_inline') return '';
  return type === 'softbreak' ? ' ' : content;
}

function languageOf(fence: Token): string {
  const [firstWord] = fence.info.trim().split(/\s/);
  return firstWord.toLowerCase();
}

/** Reads one stretch of Markdown. */
class MarkdownReader {
  private readonly dialect = getDialect();
  private readonly env: StoryEnv;
  private readonly lines: string[];

  constructor(
    private readonly markdown: Excerpt,
    private readonly context: ParseContext,
    place: Place,
  ) {
    // The footnote plugin puts `docId` in its ids, which keeps those of a setting apart from the story's.
    const docId = place === 'setting' ? String(markdown.line) : undefined;
    this.env = { log: context.log, firstLine: markdown.line, place, docId };
    this.lines = markdown.text.split('\n');
  }

  read(): Piece[] {
    return this.readTokens(this.dialect.parse(this.markdown.text, this.env));
  }

  private readTokens(tokens: Token[]): Piece[] {
    return groupTokens(tokens).flatMap((group) => this.readGroup(group));
  }

  private readGroup(group: TokenGroup): Piece | Piece[] {
    const storySyntax = storySyntaxOf(group.opening);
    if (storySyntax) return this.readStorySyntax(storySyntax, group);

    switch (group.opening.type) {
      case 'fence':
        return this.readFence(group);
      case 'code_block':
        warnIfProse(this.sourceOf(group), this.context.log);
        return this.readProse(group);
      case 'heading_open':
        return this.readHeading(group);
      case 'footnote_block_open':
        return { type: 'footnotes', prose: this.readProse(group) };
      default:
        return this.readProse(group);
    }
  }

  private readStorySyntax(syntax: StorySyntax, group: TokenGroup): Piece[] {
    const { context } = this;
    switch (syntax.type) {
      case 'directive':
        return this.readDirective(syntax, group);
      case 'settings':
        return [syntax];
      case 'animation':
        return [readAnimation(syntax.parts, this.readTexts(group), context.log)];
      case 'figures':
        return [{ type: 'figures', figures: syntax.figures, height: context.figureHeight }];
      case 'figure-height':
        context.figureHeight = syntax.height;
        return [];
      case 'broken':
        return [];
    }
  }

  private readEnclosed({ tokens }: TokenGroup): Block[] {
    return toBlocks(this.readTokens(tokens.slice(1, -1)));
  }

  private readTexts(animation: TokenGroup): AnimationText[] {
    const texts = groupTokens(animation.tokens.slice(1, -1));
    return texts.map((text) => ({ blocks: this.readEnclosed(text), line: this.sourceOf(text).line }));
  }

  private readDirective({ name, settings }: Directive, group: TokenGroup): Piece[] {
    const blocks = this.readEnclosed(group);
    if (name === 'vis') return [{ type: 'vis', settings }, ...blocks];
    if (name === 'step') return [readStep(settings, blocks, this.context)];
    return [{ type: 'annotation', blocks }];
  }

  private readFence(group: TokenGroup): Piece {
    const { log } = this.context;
    const language = languageOf(group.opening);
    const { line } = this.sourceOf(group);
    const code = { text: group.opening.content, line: line + 1 };

    if (language === 'markdy') return readScene(code, log);
    if (YAML_LANGUAGE.test(language)) return { type: 'yaml-fence', yaml: code, prose: this.readProse(group) };
    if (CHART_LANGUAGE.test(language)) {
      log.warn(line, `a ${language} block is never run, so it shows as code. Use "chart" instead`);
    }
    return this.readProse(group);
  }

  private readHeading(group: TokenGroup): Heading {
    const { tag, attrs } = group.opening;
    const content = group.tokens.find(({ type }) => type === 'inline')?.children ?? [];
    this.context.writtenIds.add(String(group.opening.attrGet('id') ?? ''));
    return {
      type: 'heading',
      level: Number(tag.replace('h', '')),
      html: this.dialect.renderer.renderInline(content, this.dialect.options, this.env),
      text: content.map(plainTextOf).join('').trim(),
      attributes: Object.fromEntries((attrs ?? []).map(([name, value]) => [name, String(value)])),
      line: this.sourceOf(group).line,
    };
  }

  private readProse(group: TokenGroup): Prose {
    const html = this.dialect.renderer.render(group.tokens, this.dialect.options, this.env);
    const { text, line } = this.sourceOf(group);
    for (const { groups } of html.matchAll(ID_ATTRIBUTE)) this.context.writtenIds.add(groups?.id ?? '');
    return { type: 'prose', html: html.trimEnd(), source: text, line };
  }

  private sourceOf({ opening }: TokenGroup): Excerpt {
    // Footnotes are gathered from all over the text, so they have no lines of their own.
    if (!opening.map) return this.markdown;
    const [start, end] = opening.map;
    return { text: this.lines.slice(start, end).join('\n'), line: this.markdown.line + start };
  }
}

/** Reads the body of a story. */
export function readPieces(body: Excerpt, context: ParseContext, place: Place): Piece[] {
  return new MarkdownReader(body, context, place).read();
}

/** Reads Markdown that cannot open a section, such as the text of a step in YAML. */
export function readBlocks(markdown: Excerpt, context: ParseContext): Block[] {
  return toBlocks(readPieces(markdown, context, 'setting'));
}
