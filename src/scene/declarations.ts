// What follows the keywords `scene`, `var`, `asset`, `def` and `seq`.
import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { split } from '../syntax/text.js';
import { findActorType } from './actors.js';
import type { Template } from './context.js';
import { splitEventLine } from './event-line.js';
import { readCall, readSettings, unquote, type Setting } from './lexer.js';
import { ACTOR_TYPES, type SceneAsset, type SceneMeta } from './types.js';
import { readNumber, readSeconds } from './values.js';

/** A `def` or a `seq` whose lines are being collected. */
export interface Block extends Template {
  kind: 'def' | 'seq';
  name: string;
  /** The number of the line that opens it. */
  line: number;
}

const SCENE_SETTINGS = ['width', 'height', 'fps', 'bg', 'duration'];
const ASSIGNMENT = /^(?<name>\w+)\s*=\s*(?<value>\S.*)/s;
const BLOCK_OPENING = /^(?<name>\w+)\s*(?:\((?<parameters>[\w\s,]*)\)\s*)?\{$/;

function readSceneSetting(setting: Setting): Partial<SceneMeta> {
  const key = setting.name.toLowerCase();
  if (!SCENE_SETTINGS.includes(key)) fail(`a scene has no setting ${quote(key)}${suggestion(key, SCENE_SETTINGS)}`);
  if (setting.value === undefined) expected(`a value after ${key}=`);
  const value = unquote(setting.value);
  if (key === 'bg') return { bg: value };
  const number = key === 'duration' ? readSeconds(value) : readNumber(value.replace(/px$/i, ''));
  if (number <= 0) expected(`a ${key} above 0`);
  return { [key]: number };
}

/** Reads text such as `width=500 bg=black`. */
export function readSceneSettings(text: string): Partial<SceneMeta> {
  const meta: Partial<SceneMeta> = {};
  for (const setting of readSettings(text)) Object.assign(meta, readSceneSetting(setting));
  return meta;
}

/** Reads `name = value`. The example is shown if the text is anything else. */
export function readAssignment(text: string, example: string): { name: string; value: string } {
  const { name, value } = ASSIGNMENT.exec(text)?.groups ?? expected(`a line such as: ${example}`);
  return { name, value };
}

export function readAsset(text: string): Omit<SceneAsset, 'line'> {
  const call = readCall(text);
  if (call && !call.rest) {
    const type = call.name.toLowerCase();
    const value = unquote(call.inside.trim());
    if ((type === 'image' || type === 'icon') && value) return { type, value };
  }
  expected('image("url") or icon("set:name")');
}

export function openBlock(kind: Block['kind'], text: string, line: number): Block {
  const { name, parameters = '' } =
    BLOCK_OPENING.exec(text)?.groups ?? expected(`a line such as: ${kind} name(a, b) {`);
  return { kind, name, parameters: split(parameters, ','), lines: [], line };
}

function checkSeqLine(text: string): void {
  if (!text.startsWith('@+')) expected('"}", or a line such as: @+0.5: $.fade_in()');
  splitEventLine(text);
}

function checkDefLine(text: string, def: Block): void {
  const call = readCall(text);
  if (def.lines.length > 0) expected('"}": a def holds one line');
  if (!call || call.rest || !findActorType(call.name)) {
    expected(`one call of ${ACTOR_TYPES.join(', ')}, with nothing after it`);
  }
}

export function addToBlock(block: Block, text: string): void {
  if (block.kind === 'seq') checkSeqLine(text);
  else checkDefLine(text, block);
  block.lines.push(text);
}
