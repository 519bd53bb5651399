// An event as it is written, such as `@+0.5: kim.move(to=(200, 90))`.
import { expected, fail, quote } from '../syntax/problems.js';
import { readArguments, readCall, type Argument } from './lexer.js';
import { readSeconds } from './values.js';

export interface EventLine {
  /** Whether the time was written with a plus, and so counts from another time. */
  isRelative: boolean;
  seconds: number;
  actor: string;
  action: string;
  args: Argument[];
}

const EVENT_LINE = /^@(?<plus>\+?)(?<time>[^:]{0,80}):\s*(?<actor>\w+|\$)\s*\.\s*(?<call>.*)/s;

/** Checks only the outline of the line, so it accepts one that still has placeholders in it. */
export function splitEventLine(text: string): { isRelative: boolean; time: string; actor: string; call: string } {
  const { plus, time, actor, call } =
    EVENT_LINE.exec(text)?.groups ?? expected('an event such as: @1.5: kim.move(to=(200, 90))');
  return { isRelative: plus === '+', time, actor, call };
}

export function readEventLine(text: string): EventLine {
  const { isRelative, time, actor, call } = splitEventLine(text);
  if (call.startsWith('!')) fail('"!" before an action is not supported. Leave it out');
  const { name, inside, rest } =
    readCall(call) ?? expected(`an action with brackets, such as fade_in(), not ${quote(call)}`);
  if (rest !== '' && rest !== ';') fail(`${quote(rest)} follows the action. Each event needs its own line`);
  const seconds = readSeconds(time.trim().replace(',', '.'));
  return { isRelative, seconds, actor, action: name.toLowerCase(), args: readArguments(inside) };
}
