// Settings from YAML or from a directive: all text, each with its line.
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';
import { MAX_STORY_BYTES } from '../syntax/limits.js';
import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { parseKeyword } from '../syntax/values.js';
import type { Log } from './log.js';

export interface Setting {
  line: number;
  /** Its key as written. */
  name?: string;
  text?: string;
  list?: Setting[];
  /** By folded key. */
  map?: Map<string, Setting>;
}

/** What aliases may still add to a story, in characters. */
export interface Allowance {
  left: number;
}

export const createAllowance = (): Allowance => ({ left: MAX_STORY_BYTES });

/** `bottom_nav`, `bottomNav` and `Bottom nav` are one key. */
export const foldKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

const NODE_SIZE = 20;

/** Undoes what a word processor does to YAML. */
function tidyYaml(text: string): string {
  return text
    .replace(/^[ \u00a0]+|[:-]\u00a0/gm, (spaces) => spaces.replaceAll('\u00a0', ' '))
    .replace(
      /^( *(?:- +)?[\w-]+: +| *- +)[“„]([^“”\n]*)[“”] *$/gm,
      (_, head: string, value: string) => head + JSON.stringify(value),
    );
}

function explain(message: string): string {
  const cause = message.split('\n')[0];
  return /Nested mappings/.test(cause)
    ? 'a value that holds a colon needs quotes round it'
    : cause.replace(/^./, (first) => first.toLowerCase());
}

/** Reads a block of `key: value` lines whose first is `firstLine` of the story. A broken block has no keys. */
export function readYaml(text: string, firstLine: number, allowance: Allowance, log: Log): Setting {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => firstLine + Math.max(1, lineCounter.linePos(offset).line) - 1;
  const anchors = new Map<string, [Setting, size: number]>();
  let size = 0;

  const convert = (node: Node | null, line = lineAt(node?.range?.[0])): Setting => {
    if (isAlias(node)) {
      const [setting, length] = anchors.get(node.source) ?? fail(`there is no anchor &${node.source} before its alias`);
      size += length;
      if ((allowance.left -= length) < 0) fail('with its YAML aliases filled in, the story is over the limit of 5 MB');
      return setting;
    }
    const before = size;
    const setting: Setting = { line };
    if (isScalar(node)) setting.text = String(node.value).trim();
    else if (isSeq(node)) setting.list = node.items.map((item) => convert(item as Node));
    else if (isMap(node)) {
      const map = (setting.map = new Map<string, Setting>());
      const written = new Set<string>();
      for (const pair of node.items) {
        const { text: name = '', line: own } = convert(pair.key as Node);
        const value = convert(pair.value as Node, own);
        if (name === '<<') for (const [key, merged] of value.map ?? []) map.set(key, map.get(key) ?? merged);
        else if (written.has(foldKey(name))) log.error(own, `${quote(name)} is set twice`);
        else map.set(foldKey(name), { ...value, name });
        written.add(foldKey(name));
      }
    }
    size += NODE_SIZE + (setting.text?.length ?? 0);
    if (node?.anchor) anchors.set(node.anchor, [setting, size - before]);
    return setting;
  };

  // With this schema `1.10` and `no` stay the text that was typed.
  const read = (): Setting | undefined => {
    const { errors, contents } = parseDocument(tidyYaml(text), {
      schema: 'failsafe',
      lineCounter,
      uniqueKeys: false,
      prettyErrors: false,
    });
    if (errors.length) return log.error(lineAt(errors[0].pos[0]), `the YAML is broken: ${explain(errors[0].message)}`);
    const setting = convert(contents, firstLine);
    return setting.text || setting.list ? expected('"key: value" lines, with a space after the colon') : setting;
  };
  return log.attempt(firstLine, read) ?? { line: firstLine };
}

/** The first of some dotted paths that is set. */
export function find(setting: Setting | undefined, ...paths: string[]): Setting | undefined {
  return paths
    .map((path) => path.split('.').reduce((each, key) => each?.map?.get(foldKey(key)), setting))
    .find((found) => found?.text || found?.list || found?.map);
}

/** The first of some dotted paths that is set to text. */
export function findText(setting: Setting | undefined, ...paths: string[]): Setting | undefined {
  return paths.map((path) => find(setting, path)).find((found) => found?.text);
}

/** One value is a list of one. */
export function listOf(setting?: Setting): Setting[] {
  return setting?.list ?? (setting ? [setting] : []);
}

/** An unknown word gives a warning, and the default. */
export function readKeyword<T extends string>(
  setting: Setting | undefined,
  allowed: readonly T[],
  log: Log,
): T | undefined {
  try {
    return setting?.text ? parseKeyword(setting.text, allowed) : undefined;
  } catch (error) {
    return log.warn(setting!.line, `${setting!.name ?? 'value'} ${quote(setting!.text)}: ${(error as Error).message}`);
  }
}

export function readSwitch(setting: Setting | undefined, log: Log): boolean | undefined {
  const word = readKeyword(setting, ['true', 'false', 'yes', 'no', 'on', 'off'], log);
  return word && /true|yes|on/.test(word);
}

/** Other keys may be another tool's, so only one that looks like a slip is warned of. */
export function checkKeys(setting: Setting, known: string[], textOnly: string[], log: Log): void {
  const folded = known.map(foldKey);
  for (const [key, { name, line, list, map }] of setting.map ?? []) {
    const hint = folded.includes(key) ? '' : suggestion(name!, known);
    if (hint) log.warn(line, `${quote(name)} is not used${hint}`);
    if (textOnly.includes(key) && (list || map)) log.error(line, `${name}: expected text. Put quotes round it`);
  }
}
