import {
  Composer,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Parser,
  visit,
  type Alias,
  type Document,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { MAX_STORY_BYTES } from '../../syntax/limits.js';
import { expected, fail, quote } from '../../syntax/problems.js';
import { countLeading } from '../../utilities/lists.js';
import type { Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';
import { replaceMatches } from '../patterns.js';
import { foldKey, NULL, type NamedSetting, type Setting } from './setting.js';

/** What a node counts for beside its text, in characters, so that aliases of empty nodes are limited too. */
const NODE_SIZE = 20;
const FALSE = /^(false|False|FALSE)$/;
const MERGE_KEY = '<<';

/** The spaces that mean something in YAML: the indent, and the one after a colon or a dash. */
const SIGNIFICANT_SPACES = /^[ \u00a0]+|[:-]\u00a0/gm;
const VALUE_IN_CURLY_QUOTES = /^(?<prefix> *(?:- +)?[\w-]+: +| *- +)[“„](?<value>[^“”\n]*)[“”] *$/gm;

/** The rest of a line, from a `#` that has no space after it and so was hardly meant as a comment. */
const TEXT_AS_COMMENT = /[ \t]*(?<comment>#+[^\s#].*)/y;

/** Undoes what a word processor does to YAML. */
function tidyYaml(text: string): string {
  const spaced = text.replace(SIGNIFICANT_SPACES, (spaces) => spaces.replaceAll('\u00a0', ' '));
  return replaceMatches(spaced, VALUE_IN_CURLY_QUOTES, (_, { prefix, value }) => prefix + JSON.stringify(value));
}

function explainSyntaxError(message: string): string {
  const firstLine = message.replace(/\n.*/s, '');
  if (firstLine.includes('Nested mappings')) return 'a value that holds a colon needs quotes round it';
  return firstLine.replace(/^./, (initial) => initial.toLowerCase());
}

/** In quotes, `null` and `false` are words like any other. */
function readScalar({ value, type }: Scalar): Pick<Setting, 'text' | 'isFalse'> {
  const text = String(value).trim();
  if (type !== 'PLAIN') return { text };
  return NULL.test(text) ? {} : { text, isFalse: FALSE.test(text) };
}

/** Limits what aliases add to one story, since a few lines of nested aliases can stand for gigabytes. */
export class AliasBudget {
  private charactersLeft = MAX_STORY_BYTES;

  spend(characters: number): void {
    this.charactersLeft -= characters;
    if (this.charactersLeft < 0) fail('with its YAML aliases filled in, the story is over the limit of 5 MB');
  }
}

interface Anchor {
  setting: Setting;
  size: number;
}

/** Turns one block of YAML into settings. */
class YamlReader {
  private readonly lineStarts: number[] = [];
  private readonly anchors = new Map<string, Anchor>();
  /** The size of all that has been read so far, with its aliases filled in. */
  private size = 0;

  constructor(
    private readonly yaml: Excerpt,
    private readonly budget: AliasBudget,
    private readonly log: Log,
  ) {}

  read(): Setting | undefined {
    const text = tidyYaml(this.yaml.text);
    // With this schema, `1.10` and `no` stay the text that was typed.
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
    const tokens = new Parser((offset) => this.lineStarts.push(offset)).parse(text);
    const [document, anotherDocument] = composer.compose(tokens, true, text.length);
    if (anotherDocument) expected('one block of YAML');
    this.warnOfCutValues(document, text);
    const [firstError] = document.errors;
    if (firstError) {
      const [offset] = firstError.pos;
      this.log.error(this.lineAt(offset), `the YAML is broken: ${explainSyntaxError(firstError.message)}`);
      return undefined;
    }
    const settings = this.readNode(document.contents, this.yaml.line);
    if (settings.text || settings.list) expected('"key: value" lines, with a space after the colon');
    return settings;
  }

  private warnOfCutValues(document: Document, text: string): void {
    visit(document, {
      Scalar: (_, { type, range }) => {
        if (type !== 'PLAIN' || !range) return;
        const [, end] = range;
        TEXT_AS_COMMENT.lastIndex = end;
        const comment = TEXT_AS_COMMENT.exec(text)?.groups?.comment.trim();
        if (!comment) return;
        this.log.warn(
          this.lineAt(end),
          `${quote(comment)} is left out, since # starts a comment. To keep it, put quotes round the whole value`,
        );
      },
    });
  }

  private lineAt(offset: number): number {
    const lineInBlock = countLeading(this.lineStarts, (start) => start <= offset) || 1;
    return this.yaml.line + lineInBlock - 1;
  }

  private lineOf(node: unknown): number {
    if (!isNode(node) || !node.range) return this.yaml.line;
    const [offset] = node.range;
    return this.lineAt(offset);
  }

  private readNode(node: unknown, line = this.lineOf(node)): Setting {
    if (isAlias(node)) return this.readAlias(node);

    const sizeBefore = this.size;
    const setting: Setting = { line };
    if (isScalar(node)) Object.assign(setting, readScalar(node));
    else if (isSeq(node)) setting.list = node.items.map((item) => this.readNode(item));
    else if (isMap(node)) setting.map = this.readMap(node);
    this.size += NODE_SIZE + (setting.text?.length ?? 0);

    if (isNode(node) && node.anchor) this.anchors.set(node.anchor, { setting, size: this.size - sizeBefore });
    return setting;
  }

  private readAlias({ source }: Alias): Setting {
    const anchor = this.anchors.get(source) ?? fail(`there is no anchor &${source} before its alias`);
    this.size += anchor.size;
    this.budget.spend(anchor.size);
    return anchor.setting;
  }

  private readMap(node: YAMLMap): Map<string, NamedSetting> {
    const map = new Map<string, NamedSetting>();
    const writtenKeys = new Set<string>();
    for (const pair of node.items) {
      const { text: name = '', line } = this.readNode(pair.key);
      const value = this.readNode(pair.value, line);
      const key = foldKey(name);
      if (name === MERGE_KEY) addMissingKeys(map, value);
      else if (writtenKeys.has(key)) this.log.error(line, `${quote(name)} is set twice`);
      else map.set(key, { ...value, name });
      writtenKeys.add(key);
    }
    return map;
  }
}

function addMissingKeys(map: Map<string, NamedSetting>, defaults: Setting): void {
  for (const [key, setting] of defaults.map ?? []) {
    if (!map.has(key)) map.set(key, setting);
  }
}

/** Reads a block of `key: value` lines. A broken block is logged, and has no keys. */
export function readYaml(yaml: Excerpt, budget: AliasBudget, log: Log): Setting {
  const reader = new YamlReader(yaml, budget, log);
  return log.attempt(yaml.line, () => reader.read()) ?? { line: yaml.line };
}
