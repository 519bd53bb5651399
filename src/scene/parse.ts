import { plainText } from '../syntax/file-text.js';
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { split } from '../syntax/text.js';
import { ACTOR_TYPES, readActor, type Template } from './actors.js';
import { createEventReader, splitEvent } from './events.js';
import { createExpander, readCall, readPairs, straightenQuotes, stripComment, unquote } from './lexing.js';
import { readNumber, readSeconds } from './params.js';
import type { Scene, SceneAsset, SceneChapter, SceneMeta } from './types.js';

/** Its message starts `Line N: `. */
export class ParseError extends Error {
  override name = 'ParseError';

  constructor(
    problem: string,
    /** From 1. */
    readonly line: number,
  ) {
    super(`Line ${line}: ${problem}`);
  }
}

interface Block extends Template {
  kind: 'def' | 'seq';
  name: string;
  line: number;
}

const STATEMENTS = ['scene', 'var', 'asset', 'actor', 'def', 'seq'];
const SCENE_KEYS = ['width', 'height', 'fps', 'bg', 'duration'];
const MOST_WARNINGS = 100;

function readSettings(text: string): Partial<SceneMeta> {
  return Object.fromEntries(
    readPairs(text).map(([written, quoted]): [string, string | number] => {
      const key = written.toLowerCase();
      if (!SCENE_KEYS.includes(key)) fail(`a scene has no setting ${quote(key)}${suggestion(key, SCENE_KEYS)}`);
      const value = unquote(quoted ?? expected(`a value after ${key}=`));
      if (key === 'bg') return [key, value];
      const number = key === 'duration' ? readSeconds(value) : readNumber(value.replace(/px$/i, ''));
      return [key, number > 0 ? number : expected(`a ${key} above 0`)];
    }),
  );
}

function readDeclaration(text: string, example: string): [name: string, value: string] {
  const [head, name] = /^(\w+)\s*=\s*(?=\S)/.exec(text) ?? expected(`a line such as: ${example}`);
  return [name, text.slice(head.length)];
}

function readAsset(text: string): Omit<SceneAsset, 'line'> {
  const [written = '', inside = '', rest] = readCall(text) ?? [];
  const [type, value] = [written.toLowerCase(), unquote(inside.trim())];
  return (type === 'image' || type === 'icon') && value && !rest
    ? { type, value }
    : expected('image("url") or icon("set:name")');
}

function openBlock(kind: Block['kind'], text: string, line: number): Block {
  const [, name, params = ''] =
    /^(\w+)\s*(?:\(([\w\s,]*)\)\s*)?\{$/.exec(text) ?? expected(`a line such as: ${kind} name(a, b) {`);
  return { kind, name, params: split(params, ','), body: [], line };
}

function addToBlock({ kind, body }: Block, text: string): void {
  if (kind === 'seq') {
    if (!text.startsWith('@+')) expected('"}", or a line such as: @+0.5: $.fade_in()');
    splitEvent(text);
  } else {
    const [type = '', , rest] = readCall(text) ?? [];
    if (body.length) expected('"}": a def holds one line');
    if (rest || !ACTOR_TYPES.includes(type.toLowerCase()))
      expected(`one call of ${ACTOR_TYPES.join(', ')}, with nothing after it`);
  }
  body.push(text);
}

/** What can only be judged when every line has been read. */
function findLooseEnds({ actors, assets, events }: Scene): [line: number, problem: string][] {
  const check = (line: number, what: string, among: object, name = ''): [number, string][] =>
    name in among ? [] : [[line, `there is no ${what} ${quote(name)}`]];
  return [
    ...Object.values(actors).flatMap(({ type, args, line }) =>
      type === 'sprite' ? check(line, 'asset', assets, args[0]) : [],
    ),
    ...events.flatMap(({ action, params, line }) =>
      action === 'throw'
        ? [...check(line, 'asset', assets, params.asset), ...check(line, 'actor', actors, params.to as string)]
        : [],
    ),
  ];
}

/** Reads MarkdyScript. Throws a `ParseError` at the first line that cannot be read. */
export function parseScene(source: string): Scene {
  const scene: Scene = {
    meta: { width: 800, height: 400, fps: 30, bg: 'white', duration: 0 },
    // An actor may be called `constructor`.
    assets: Object.create(null) as Scene['assets'],
    actors: Object.create(null) as Scene['actors'],
    events: [],
    chapters: [],
    warnings: [],
  };
  const vars = new Map<string, string>();
  const templates = { def: new Map<string, Template>(), seq: new Map<string, Template>() };
  const warnings = new Set<string>();
  const expand = createExpander();
  let line = 1;
  let lastEnd = 0;
  let hasSettings = false;
  let block: Block | undefined;
  let chapter: (SceneChapter & { line: number }) | undefined;
  const report = (problem: string): unknown =>
    warnings.size < MOST_WARNINGS && warnings.add(`Line ${line}: ${problem}`);
  const readEvent = createEventReader(scene, templates.seq, expand, report);

  const close = (): void => {
    if (block) {
      if (block.kind === 'def' && !block.body.length) fail(`the def ${quote(block.name)} is empty`);
      templates[block.kind].set(block.name, block);
      block = undefined;
    } else {
      const { name, start, end } = chapter ?? fail('this "}" closes nothing');
      scene.chapters.push(start > end ? { name, start: lastEnd, end: lastEnd } : { name, start, end });
      chapter = undefined;
    }
  };

  const declare = (keyword: string, text: string): void => {
    if (keyword === 'var') vars.set(...readDeclaration(text, 'var skin = #b5835a'));
    else if (keyword === 'def' || keyword === 'seq') block = openBlock(keyword, text, line);
    else if (keyword === 'asset') {
      const [name, value] = readDeclaration(text, 'asset cat = image("cat.png")');
      scene.assets[name] = { ...readAsset(value), line };
    } else if (keyword === 'actor') {
      const [name, value] = readDeclaration(text, 'actor kim = figure() at (120, 90)');
      scene.actors[name] = { ...readActor(value, scene.meta, templates.def, expand, report), line };
    } else if (keyword === 'scene' && text.endsWith('{')) {
      if (chapter) fail(`the chapter ${quote(chapter.name)} is still open`);
      chapter = {
        name: unquote(text.slice(0, -1).trim()) || expected('a chapter such as: scene "name" {'),
        start: Infinity,
        end: 0,
        line,
      };
    } else if (keyword === 'scene') {
      if (hasSettings) fail('a script can set up its scene only once');
      hasSettings = true;
      Object.assign(scene.meta, readSettings(text));
    } else if (keyword === 'import' || keyword === 'preset')
      fail(`"${keyword}" is not supported. Write its lines here instead`);
    else
      expected(
        `an event, or one of ${STATEMENTS.join(', ')}, not ${quote(keyword || text)}${suggestion(keyword, STATEMENTS)}`,
      );
  };

  const read = (text: string): void => {
    if (text === '}') close();
    else if (block) addToBlock(block, text);
    else if (text.startsWith('@')) {
      const [start, end] = readEvent(text, line);
      lastEnd = Math.max(lastEnd, end);
      if (chapter) [chapter.start, chapter.end] = [Math.min(chapter.start, start), Math.max(chapter.end, end)];
    } else {
      const [keyword] = /^\w*/.exec(text)!;
      declare(keyword.toLowerCase(), text.slice(keyword.length).trim());
    }
  };

  try {
    for (const written of plainText(source, MAX_TEXT_BYTES, 'a MarkdyScript file').split('\n')) {
      const text = expand(stripComment(straightenQuotes(written.trim())), vars);
      if (text) read(text);
      line++;
    }
  } catch (error) {
    throw new ParseError((error as Error).message, line);
  }
  const open = block ?? chapter;
  if (open) throw new ParseError(`${quote(open.name)} has no closing "}"`, open.line);
  for (const [at, problem] of findLooseEnds(scene)) {
    line = at;
    report(problem);
  }
  scene.events.sort((a, b) => a.time - b.time);
  scene.meta.duration ||= lastEnd;
  return { ...scene, warnings: [...warnings] };
}
