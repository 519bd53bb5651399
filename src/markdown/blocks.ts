// From markdown-it's tokens to the story's blocks.
import type { Token } from 'markdown-it';
import { parseScene, type ParseError } from '../scene/parse.js';
import { readAnimation } from './animation-table.js';
import { getDialect } from './dialect.js';
import type { Log } from './log.js';
import type { Block, Figure, SceneBlock } from './model.js';
import type { Part } from './rules/animation.js';
import type { Setting } from './settings.js';
import { readStep } from './steps.js';

/** What shapes a section, and is not shown in it. */
export type Marker =
  | { type: 'settings'; yaml: string; line: number }
  /** A `yaml` fence, which is only a block of code unless it is right under a section's heading. */
  | { type: 'yaml'; yaml: string; line: number; code: Block }
  | { type: 'vis'; setting: Setting }
  | { type: 'footnotes'; code: Block };

export type Piece = Block | Marker;

export interface Reader {
  log: Log;
  /** The height of figures from here on. */
  figureHeight?: number;
}

const EXECUTABLE = /^(plot|vega-?lite|vl)$/;

function* topLevel(tokens: Token[]): Generator<Token[]> {
  for (let [start, end, depth] = [0, 0, 0]; end < tokens.length;) {
    depth += tokens[end++].nesting;
    if (!depth) yield tokens.slice(start, (start = end));
  }
}

function plainText(tokens: Token[] | null): string {
  return (tokens ?? [])
    .map(({ type, content }) => (type === 'html_inline' ? '' : type === 'softbreak' ? ' ' : content))
    .join('');
}

function checkScene(script: string, line: number, log: Log): SceneBlock {
  const locate = (message: string): [number, string] => {
    const [head, own] = /^Line (\d+): /.exec(message)!;
    return [line + +own - 1, message.slice(head.length)];
  };
  try {
    for (const warning of parseScene(script).warnings) log.warn(...locate(warning));
  } catch (error) {
    log.error(...locate((error as ParseError).message));
  }
  return { type: 'scene', script: script.trimEnd(), line };
}

export function asBlocks(pieces: Piece[]): Block[] {
  return pieces.flatMap((piece) =>
    'code' in piece ? piece.code : piece.type === 'settings' || piece.type === 'vis' ? [] : piece,
  );
}

/** Parses Markdown whose first line is `firstLine` of the story. */
export function readPieces(text: string, firstLine: number, reader: Reader, isMarkdownFirst = false): Piece[] {
  const md = getDialect();
  const { log } = reader;
  const offset = firstLine - 1;
  const shifted: Log = {
    error: (line, message) => log.error(line + offset, message),
    warn: (line, message) => log.warn(line + offset, message),
    attempt: (line, ...rest) => log.attempt(line + offset, ...rest),
  };
  const env = { log: shifted, isMarkdownFirst };
  const lines = text.split('\n');

  const read = (group: Token[]): Piece | Piece[] => {
    const [{ type, info, content, meta, map, tag, attrs }, inline] = group;
    const line = (map?.[0] ?? 0) + firstLine;
    const prose = (): Block => ({
      type: 'prose',
      html: md.renderer.render(group, md.options, env).trimEnd(),
      source: lines.slice(...(map ?? [])).join('\n'),
      line,
    });
    const language = type === 'fence' ? info.trim().split(/\s/)[0].toLowerCase() : '';
    if (EXECUTABLE.test(language))
      log.warn(line, `a ${language} block is never run, so it shows as code. Use "chart" instead`);
    if (language === 'markdy') return checkScene(content, line + 1, log);
    if (/^ya?ml$/.test(language)) return { type: 'yaml', yaml: content, line: line + 1, code: prose() };
    switch (type) {
      case 'skipped':
        return [];
      case 'height':
        reader.figureHeight = meta!.height as number | undefined;
        return [];
      case 'figures': {
        const figures = (meta!.figures as Figure[]).map((figure) => ({ ...figure, line: figure.line + offset }));
        return { type, figures, height: reader.figureHeight };
      }
      case 'settings':
        return { type, yaml: meta!.yaml as string, line: line + 1 };
      case 'animation': {
        const parts = Object.entries(meta as Record<string, Part>).map(
          ([name, [own, first]]) => [name, [own, first + offset]] as [string, Part],
        );
        return readAnimation(Object.fromEntries(parts), (item, at) => asBlocks(readPieces(item, at, reader)), log);
      }
      case 'heading_open': {
        const html = md.renderer.renderInline(inline.children ?? [], md.options, env);
        const attributes = Object.fromEntries((attrs ?? []).map(([name, value]) => [name, `${value}`]));
        return { type: 'heading', level: +tag[1], html, text: plainText(inline.children).trim(), attributes, line };
      }
      case 'directive_open': {
        const written = [...((meta as Setting | null)?.map ?? [])];
        const setting = { line, map: new Map(written.map(([key, value]) => [key, { ...value, line }])) };
        const blocks = asBlocks([...topLevel(group.slice(1, -1))].flatMap(read));
        if (info === 'vis') return [{ type: 'vis', setting }, ...blocks];
        return info === 'step' ? readStep(setting, blocks, log) : { type: 'annotation', blocks };
      }
      default:
        return type === 'footnote_block_open' ? { type: 'footnotes', code: prose() } : prose();
    }
  };
  return [...topLevel(md.parse(text, env))].flatMap(read);
}
