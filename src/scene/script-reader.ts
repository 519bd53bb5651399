import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { union, type Span } from '../utilities/span.js';
import { readActor } from './actors.js';
import type { ScriptContext } from './context.js';
import { addToBlock, openBlock, readAsset, readAssignment, readSceneSettings, type Block } from './declarations.js';
import { EventReader } from './event-reader.js';
import { straightenQuotes, stripComment, unquote } from './lexer.js';
import { findBrokenReferences } from './references.js';
import type { Scene } from './types.js';
import { VariableExpander } from './variables.js';

interface OpenChapter {
  name: string;
  line: number;
  /** From the start of its first event to the end of its last, once it has any. */
  times?: Span;
}

const KEYWORDS = ['scene', 'var', 'asset', 'actor', 'def', 'seq'];
const STATEMENT = /^(?<keyword>\w+)(?<rest>.*)/s;
const MOST_WARNINGS = 100;

function createEmptyScene(): Scene {
  return {
    meta: { width: 800, height: 400, fps: 30, bg: 'white', duration: 0 },
    // These have no prototype, because an actor may be called `constructor`.
    assets: Object.create(null) as Scene['assets'],
    actors: Object.create(null) as Scene['actors'],
    events: [],
    chapters: [],
    warnings: [],
  };
}

/** Builds a scene from the lines of a script, given one at a time. It throws at a line that cannot be read. */
export class ScriptReader {
  readonly #scene = createEmptyScene();
  readonly #variables = new Map<string, string>();
  readonly #warnings = new Set<string>();
  readonly #context: ScriptContext = {
    scene: this.#scene,
    defs: new Map(),
    seqs: new Map(),
    expander: new VariableExpander(),
    report: (problem) => this.#warn(this.#line, problem),
  };
  readonly #events = new EventReader(this.#context);
  #line = 1;
  #hasSettings = false;
  /** The latest time at which an event ends, so far. */
  #latestEnd = 0;
  #block: Block | undefined;
  #chapter: OpenChapter | undefined;

  /** The number of the line that is being read, from 1. */
  get line(): number {
    return this.#line;
  }

  /** The def, seq or chapter that still needs its closing brace. */
  get unclosed(): { name: string; line: number } | undefined {
    return this.#block ?? this.#chapter;
  }

  readLine(written: string): void {
    const code = stripComment(straightenQuotes(written.trim()));
    const text = this.#context.expander.expand(code, this.#variables);
    if (text) this.#readCode(text);
    this.#line++;
  }

  finish(): Scene {
    const scene = this.#scene;
    for (const { line, problem } of findBrokenReferences(scene)) this.#warn(line, problem);
    scene.warnings = [...this.#warnings];
    scene.events.sort((first, second) => first.time - second.time);
    scene.meta.duration ||= this.#latestEnd;
    return scene;
  }

  #warn(line: number, problem: string): void {
    if (this.#warnings.size < MOST_WARNINGS) this.#warnings.add(`Line ${line}: ${problem}`);
  }

  #readCode(text: string): void {
    if (text === '}') this.#close();
    else if (this.#block) addToBlock(this.#block, text);
    else if (text.startsWith('@')) this.#readEvent(text);
    else this.#readStatement(text);
  }

  #readEvent(text: string): void {
    const times = this.#events.read(text, this.#line);
    this.#latestEnd = Math.max(this.#latestEnd, times.end);
    if (this.#chapter) this.#chapter.times = union(this.#chapter.times ?? times, times);
  }

  #readStatement(text: string): void {
    const statement = STATEMENT.exec(text)?.groups ?? { keyword: '', rest: text };
    const keyword = statement.keyword.toLowerCase();
    const rest = statement.rest.trim();
    switch (keyword) {
      case 'scene':
        return rest.endsWith('{') ? this.#openChapter(rest) : this.#applySettings(rest);
      case 'var':
        return this.#declareVariable(rest);
      case 'asset':
        return this.#declareAsset(rest);
      case 'actor':
        return this.#declareActor(rest);
      case 'def':
      case 'seq':
        this.#block = openBlock(keyword, rest, this.#line);
        return;
      case 'import':
      case 'preset':
        return fail(`"${keyword}" is not supported. Write its lines here instead`);
      default: {
        const hint = suggestion(keyword, KEYWORDS);
        expected(`an event, or one of ${KEYWORDS.join(', ')}, not ${quote(keyword || rest)}${hint}`);
      }
    }
  }

  #applySettings(text: string): void {
    if (this.#hasSettings) fail('a script can set up its scene only once');
    this.#hasSettings = true;
    Object.assign(this.#scene.meta, readSceneSettings(text));
  }

  #declareVariable(text: string): void {
    const { name, value } = readAssignment(text, 'var skin = #b5835a');
    this.#variables.set(name, value);
  }

  #declareAsset(text: string): void {
    const { name, value } = readAssignment(text, 'asset cat = image("cat.png")');
    this.#scene.assets[name] = { ...readAsset(value), line: this.#line };
  }

  #declareActor(text: string): void {
    const { name, value } = readAssignment(text, 'actor kim = figure() at (120, 90)');
    this.#scene.actors[name] = { ...readActor(value, this.#context), line: this.#line };
  }

  #openChapter(text: string): void {
    if (this.#chapter) fail(`the chapter ${quote(this.#chapter.name)} is still open`);
    const name = unquote(text.slice(0, -1).trim());
    if (!name) expected('a chapter such as: scene "name" {');
    this.#chapter = { name, line: this.#line };
  }

  #close(): void {
    if (this.#block) this.#closeBlock(this.#block);
    else if (this.#chapter) this.#closeChapter(this.#chapter);
    else fail('this "}" closes nothing');
  }

  #closeBlock(block: Block): void {
    if (block.kind === 'def' && block.lines.length === 0) fail(`the def ${quote(block.name)} is empty`);
    const templates = block.kind === 'def' ? this.#context.defs : this.#context.seqs;
    templates.set(block.name, block);
    this.#block = undefined;
  }

  #closeChapter({ name, times }: OpenChapter): void {
    // A chapter with no events is the moment at which those before it end.
    const { start, end } = times ?? { start: this.#latestEnd, end: this.#latestEnd };
    this.#scene.chapters.push({ name, start, end });
    this.#chapter = undefined;
  }
}
