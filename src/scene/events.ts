import { MAX_SCENE_EVENTS } from '../syntax/limits.js';
import { expected, fail, quote, suggestion, type Report } from '../syntax/problems.js';
import { fillTemplate, type Expand, type Template } from './actors.js';
import { readArguments, readCall, unquote, type Argument } from './lexing.js';
import { ACTOR_ACTIONS, CAMERA_ACTIONS, FIGURE_ACTIONS, readParams, readRepeat, readSeconds } from './params.js';
import type { Scene, SceneEvent } from './types.js';

interface WrittenEvent {
  isRelative: boolean;
  seconds: number;
  actor: string;
  action: string;
  given: Argument[];
}

const USUAL_SECONDS = 0.5;
const DEEPEST_PLAY = 50;
/** A `seq` can be empty, so the limit on events alone would not stop plays from multiplying. */
const MOST_PLAYS = 2 * MAX_SCENE_EVENTS;
const TOO_MANY = 'this is over the limit of 100,000 events';

const toMillisecond = (seconds: number): number => Math.round(seconds * 1000) / 1000;

/** How long an event lasts, with its repeats. */
export function lengthOf({ action, params }: SceneEvent): number {
  return action === 'face' ? 0 : Math.max(0.001, params.dur ?? USUAL_SECONDS) * (params.repeat ?? 1);
}

export function splitEvent(text: string): [sign: string, time: string, actor: string, call: string] {
  const [head, sign, time, actor] = /^@(\+?)([^:]{0,80}):\s*(\w+|\$)\s*\.\s*/.exec(text) ?? [];
  if (!head) expected('an event such as: @1.5: kim.move(to=(200, 90))');
  return [sign, time, actor, text.slice(head.length)];
}

function readEvent(text: string): WrittenEvent {
  const [sign, time, actor, call] = splitEvent(text);
  if (call.startsWith('!')) fail('"!" before an action is not supported. Leave it out');
  const [action, inside, rest] =
    readCall(call) ?? expected(`an action with brackets, such as fade_in(), not ${quote(call)}`);
  if (!/^;?$/.test(rest)) fail(`${quote(rest)} follows the action. Each event needs its own line`);
  const seconds = readSeconds(time.trim().replace(',', '.'));
  return { isRelative: !!sign, seconds, actor, action: action.toLowerCase(), given: readArguments(inside) };
}

/** Returns what adds an event line to the scene, and gives the times at which it starts and ends. */
export function createEventReader(
  scene: Scene,
  seqs: Map<string, Template>,
  expand: Expand,
  report: Report,
): (text: string, line: number) => [start: number, end: number] {
  let plays = 0;
  let previousEnd = 0;

  const play = ({ actor, given }: WrittenEvent, time: number, line: number, within: string[]): number => {
    const [name = '', ...positional] = given.filter((each) => !each.name).map(({ value }) => value);
    const { params, body } =
      seqs.get(unquote(name)) ??
      fail(`there is no seq ${quote(name)}${suggestion(name, [...seqs.keys()].slice(0, 200))}`);
    if (within.includes(name)) fail(`the seq ${quote(name)} plays itself`);
    if (within.length === DEEPEST_PLAY) fail(`seqs are nested more than ${DEEPEST_PLAY} deep`);
    const values = new Map(given.flatMap((each) => (each.name ? [[each.name, each.value] as const] : [])));
    positional.forEach((value, i) => values.set(params[i], value));
    const repeats = values.has('repeat') && !params.includes('repeat') ? readRepeat(values.get('repeat')!) : 1;
    const steps = body.map((each) => readEvent(fillTemplate(each, values, expand)));
    let end = time;
    for (let i = 0; i < repeats; i++) {
      if ((plays += 1 + steps.length) > MOST_PLAYS + MAX_SCENE_EVENTS) fail(TOO_MANY);
      const start = end;
      for (const step of steps) {
        const own = { ...step, actor: step.actor === '$' ? actor : step.actor };
        end = Math.max(end, add(own, toMillisecond(start + step.seconds), line, [...within, name]));
      }
    }
    return end;
  };

  const add = (written: WrittenEvent, time: number, line: number, within: string[]): number => {
    const { actor, action, given } = written;
    const type = scene.actors[actor]?.type;
    if (!type && actor !== 'camera') {
      fail(
        `there is no actor ${quote(actor)} above this line${suggestion(actor, Object.keys(scene.actors).slice(0, 200))}`,
      );
    }
    if (action === 'play') return play(written, time, line, within);
    const actions = type ? ACTOR_ACTIONS : CAMERA_ACTIONS;
    const isKnown = Object.hasOwn(actions, action);
    if (!isKnown) report(`there is no action ${quote(action)}${suggestion(action, Object.keys(actions))}`);
    else if (type !== 'figure' && action in FIGURE_ACTIONS)
      report(`only a figure can ${action}, and ${actor} is a ${type}`);
    const event = {
      time,
      actor,
      action,
      params: isKnown ? readParams(actions[action], given, scene.meta, report) : {},
      line,
    };
    if (scene.events.push(event) > MAX_SCENE_EVENTS) fail(TOO_MANY);
    return toMillisecond(time + lengthOf(event));
  };

  return (text, line) => {
    const written = readEvent(text);
    const start = toMillisecond(written.seconds + (written.isRelative ? previousEnd : 0));
    return [start, (previousEnd = add(written, start, line, []))];
  };
}
